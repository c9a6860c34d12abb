. Between doubles and wide numbers. See add.asm for the form of the latter.
          AXR$
BIAS      EQU       02000
. Takes the double in A0 and A1 in hand.
$(1)
WOPEN$*   LR,U      R2,0
          JP        A0,$+4
          LNA       A0,A0
          LNA       A1,A1
          LR,U      R2,1
          DSC       A0,60
          AND,U     A1,2*BIAS-1
          ANA       A1,A2
          ANA,U     A2,BIAS
          SA        A2,R1
          DSL       A0,1
          SSL       A1,1
          J         WNORM$
. Stores the number in hand at the address in A2.
WSTO$*    SA        A0,0,A2
          SA        A1,1,A2
          SR,H1     R2,2,A2
          SR,H2     R1,2,A2
          J         0,X11
. Cuts the number in hand to a double. If it is too large, the run ends with
. the text whose address is in A2.
WPACK$*   LA        A3,R1
          AA,U      A3,BIAS
          JZ        A0,ZERO
          JN        A3,ZERO
          TG,U      A3,2*BIAS
          J         WFAIL$
          AA        A1,A1
          DSL       A0,11
          SSC       A3,12
          AA        A0,A3
          TNZ       R2
          J         0,X11
          LNA       A0,A0
          LNA       A1,A1
          J         0,X11
ZERO      LA,U      A0,0
          LA,U      A1,0
          J         0,X11
WFAIL$*   LA        A0,A2
          LX        X11,WBACK$
          J         FAULA$
$(0)
WBACK$*   RES       1                  . the user's return address
          END
