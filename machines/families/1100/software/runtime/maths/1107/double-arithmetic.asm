. The 1107 has no double instructions. These give the same bits as the
. 1100/60's DFA, DFAN, DFM and DFD do for normalised numbers. The left operand
. and the result are in A0 and A1, and A2 has the address of the right.
          AXR$
$(1)
DADD$*    LA,U      A3,WADD$
          J         BOTH
DSUB$*    LA,U      A3,WSUB$
          J         BOTH
DMUL$*    LA,U      A3,WMUL$
          J         BOTH
DDIV$*    LA,U      A3,DIVIDE
BOTH      SA        A3,ACTION
          SX        X11,WBACK$
          SA        A0,R3
          LA        A5,A1
          LA        A0,0,A2
          LA        A1,1,A2
          LMJ       X11,WOPEN$         . which keeps R3 and A5
          LA,U      A2,RIGHT
          LMJ       X11,WSTO$
          LA        A0,R3
          LA        A1,A5
          LMJ       X11,WOPEN$
          LA,U      A2,RIGHT
          LMJ       X11,*ACTION
          LA,U      A2,LARGE
          LX        X11,WBACK$
          J         WPACK$
DIVIDE    TZ        RIGHT
          J         WDIV$
          LA,U      A2,BYZERO
          J         WFAIL$
$(0)
ACTION    RES       1
RIGHT     RES       3
LARGE     'A RESULT IS TOO LARGE FOR DOUBLE PRECISION'
          +         0
BYZERO    'DIVISION BY ZERO'
          +         0
          END
