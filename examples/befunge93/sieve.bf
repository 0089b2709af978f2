vp   The sieve of Eratosthenes, up to 999. The p on the left holds the prime.
2    The number n has the cell in column n%80 of row 12+n/80, below the code.
>::"P"%\"P"/93++g" "-v                     is the cell of n still blank?
 v                   _:.:10p::*v           then print n, and start at n*n
   v                           <      <
   >:"o"9*`#v_:"*"\:"P"%\"P"/93++p10g+^    put a star on every multiple
 v         $<
 >1+:"o"9*`!v                              go on to the next n
^           _55+,@
