vs   Guess the number. The s on the left holds the secret.
1
>2*v         Toss a coin for each of six bits: left is 1, right is 0,
 v1?0v       and up and down come back to toss again.
   ^
 v   <
 >+:"?"`!v
^        _"?"-10p 0".46 ot 1 morf rebmun a sseuG"v
v                                                <
>:#,_$55+,&:0`!#@_10g-:v   print the message, and read a guess; 0 gives up
            v          _"!thgiR",,,,,,55+,@
            >0`v
^    "Lower."0 _0".rehgiH"v
^                         <
