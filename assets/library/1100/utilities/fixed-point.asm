. Prints nine functions of one half in octal, with ten digits after the point.
          AXR$
PLINE     FORM      12,6,18
SHOW*     PROC
          LMJ       X11,PRINT$
          PLINE     1,1,(SHOW(1,2))
          LMJ       X11,SHOW(1,1)
          +         HALF               . the argument's address
          +         0                  . the walk-back word
          SA        A0,RESULT
          LMJ       X11,DUMP$
          +         RESULT,RESULT
          END
$(1)
START     SHOW      XSIN$,'SIN   '
          SHOW      XCOS$,'COS   '
          SHOW      XTAN$,'TAN   '
          SHOW      XASIN$,'ASIN  '
          SHOW      XACOS$,'ACOS  '
          SHOW      XATAN$,'ATAN  '
          SHOW      XSQRT$,'SQRT  '
          SHOW      XLOG$,'LOG   '
          SHOW      XEXP$,'EXP   '
          J         MEXIT$
$(0)
HALF      +         1*/29
RESULT    RES       1
          END       START
