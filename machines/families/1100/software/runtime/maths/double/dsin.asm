. DSIN(X), DCOS(X) and DTAN(X)
          AXR$
$(1)
DSIN*     LMJ       A3,WIDE1$
          +         WARG$,0
          +         WSIN$,0
          +         WDONE$,0
DCOS*     LMJ       A3,WIDE1$
          +         WARG$,0
          +         WCOS$,0
          +         WDONE$,0
DTAN*     LMJ       A3,WIDE1$
          +         WARG$,0
          +         WCOS$,0
          +         WSTO$,COSINE
          +         WARG$,0
          +         WSIN$,0
          +         WDIV$,COSINE
          +         WDONE$,0
$(0)
COSINE    RES       3
          END
