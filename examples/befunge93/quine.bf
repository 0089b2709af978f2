0v   A quine: it prints its own grid, these words included.          |
 >::"F"%\"F"/g,1+:"F"%#v_55+,:"F"4*-#v_@   cell n is at n%70, n/70   |
 ^                     <             <     end a line every 70 cells |
     The wall on the right makes all four rows equally long.         |
