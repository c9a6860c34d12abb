. The natural logarithm of a positive number.
          AXR$
$(1)
WLN$*     SX        X1,OUTER
          LMJ       X1,WNEXT$
          +         WLOGM$,0
          +         WSTO$,S
          +         WFLT$,WLOGK$
          +         WMUL$,WLN2$
          +         WADD$,S
          +         WRET$,OUTER
. Writes the number as 2**K times M, with M as near 1 as can be. Leaves K in
. WLOGK$, and gives ln(M), which is twice atanh((M - 1) / (M + 1)).
WLOGM$*   LA        A3,R1
          LR,U      R1,0
          TG        A0,(0265011714640) . the root of 1/2
          J         $+3
          ANA,U     A3,1
          LR,U      R1,1
          SA        A3,WLOGK$
          SX        X1,INNER
          LMJ       X1,WNEXT$
          +         WSTO$,M
          +         WADD$,WONE$
          +         WSTO$,S
          +         WLOAD$,M
          +         WSUB$,WONE$
          +         WDIV$,S
          +         WSTO$,S
          +         WMUL$,S
          +         WPOLY$,SERIES
          +         WMUL$,S
          +         WSCAL$,(1)
          +         WRET$,INNER
$(0)
M         RES       3
S         RES       3
WLOGK$*   RES       1
OUTER     RES       1
INNER     RES       1
SERIES    +         -2,WODDS$+2*12
          +         12
WLN2$*    +         0261344137676
          +         0216367465362
          +         0,0
          END
