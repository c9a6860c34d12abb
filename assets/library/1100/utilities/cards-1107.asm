. Routines for the card utilities. They drive the card control themselves,
. since CREAD$ knows no binary cards and stops at control cards.
          AXR$
$(1)
. LMJ X11,NEXT reads a card to CARD, and leaves the status in A0. An empty
. hopper ends the job.
NEXT*     LA,U      A1,052
          LMJ       X9,ORDER
          TNE,U     A0,074
          J         MEXIT$
          J         0,X11
. LMJ X9,ORDER gives the function in A1, with CARD as its buffer.
. LMJ X9,MODE gives one that moves no data.
MODE*     LA,U      A2,0
          J         $+2
ORDER*    LA        A2,(27,CARD)
          SA,S1     A1,CODE
          LA        A1,(1,CODE)
          LA,U      A3,4
          LMJ       X10,UNIT$
          J         0,X9
CODE      +         0
CARD*     RES       27
          END
