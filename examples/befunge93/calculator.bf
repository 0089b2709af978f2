v                  <   A calculator that rewrites itself. It works out each
>&:1+!#@_v             line, such as 7*6-2/4, from left to right.
 v       <
 >~:" "`#v_$.55+,  ^   read an operator; at the end of the line, print
         >88+4p&+v     write it over the last + here, read a number, and run it
 ^               <
