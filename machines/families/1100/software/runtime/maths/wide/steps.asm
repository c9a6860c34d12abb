. The double and most complex functions are lists of steps in wide arithmetic,
. rounded once at the end. A step is a word with a routine's address in its
. upper half and an operand in its lower. The routine gets the operand in A2
. and returns by J 0,X11. X1 points to the next step.
.
. A function begins LMJ A3,WIDE1$ or WIDE2$, for one argument or two. A list
. that is itself a step saves X1, goes on by LMJ X1,WNEXT$, and ends in WRET$.
          AXR$
$(1)
WIDE2$*   LA,U      A2,*1,X11
          SA        A2,WARGS$+1
          LA,U      A4,3
          J         $+2
WIDE1$*   LA,U      A4,2
          LA,U      A2,*0,X11
          SA        A2,WARGS$
          SA        A4,LENGTH
          SX        X11,WBACK$
          SX        X1,KEPT
          LX        X1,(1,0)
          LXM       X1,A3
WNEXT$*   LA,H2     A2,0,X1
          LA,H1     A3,0,*X1
          LMJ       X11,0,A3
          J         WNEXT$
WJUMP$*   LXM       X1,A2
          J         WNEXT$
WRET$*    LX        X1,0,A2
          J         WNEXT$
. Rounds to a double and returns it. The operand is the text for overflow.
WDONE$*   AA,U      A1,01000
          JP        A1,PACK
          ANA       A1,(1*/35)
          AA,U      A0,1
          JP        A0,PACK
          SSL       A0,1
          LA        A3,R1
          AA,U      A3,1
          SA        A3,R1
PACK      LMJ       X11,WPACK$
. Returns A0 and A1 as they are.
WEXIT$*   LX        X1,KEPT
          LA        A2,WBACK$
          AA        A2,LENGTH
          J         0,A2
. These let the next step be taken only if the number in hand is zero,
WIFZ$*    JZ        A0,0,X11
          J         SKIP
. or negative,
WIFN$*    TZ        R2
          J         0,X11
          J         SKIP
. or less than the operand in magnitude.
WIFLT$*   TNZ       0,A2
          J         SKIP
          JZ        A0,0,X11
          LA        A3,R1
          ANA,XH2   A3,2,A2
          JNZ       A3,DECIDE
          LA        A3,A0
          ANA       A3,0,A2
          JNZ       A3,DECIDE
          LA        A3,A1
          ANA       A3,1,A2
DECIDE    JN        A3,0,X11
SKIP      AX,U      X1,1
          J         WNEXT$
$(0)
WARGS$*   RES       2                  . the arguments' addresses
LENGTH    RES       1                  . of the call, after its LMJ
KEPT      RES       1
          END
