. EXP(X)
          AXR$
$(1)
EXP*      LMJ       A3,KARG$
          LMJ       A3,KEXP$
          LR,U      R3,LARGE
          LMJ       A3,KPACK$
          J         2,X11
$(0)
LARGE     'EXP OF MORE THAN 88.029 IS TOO LARGE FOR A REAL'
          +         0
          END
