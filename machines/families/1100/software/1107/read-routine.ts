// CREAD$. MODE is 1 when control cards may be read, and HELD while one that may not stands in IMAGE.
// ODD takes the abnormal return, and MOVE hands the image over; both tell the three forms of call
// apart by the upper half of the word after it.

export const READ = `
          AXR$
$(1)
CREAD$*   J     DATA
          J     ANY
BEGUN     +     0
ANY       SLJ   SAVE$
          LA,U  A0,1
          J     $+3
DATA      SLJ   SAVE$
          LA,U  A0,0
          SA    A0,MODE
AGAIN     TZ    HELD
          J     LOOK
          LA    A1,READ
          LA    A2,BUFFER
          LA,U  A3,4
          LMJ   X10,UNIT$
          TNE,U A0,074
          J     NONE
          TNE,U A0,040
          J     LOOK
          LMJ   X10,ATTEN$
          J     AGAIN
LOOK      LA    A1,BEGUN
          SZ    HELD
          LA,U  A0,1
          SA    A0,BEGUN
          LA    A0,IMAGE
          TZ    MODE
          J     EVERY
          TZ,S1 IMAGE
          J     GIVE
          TNE   A0,EOF
          J     ENDED
          JZ    A1,AGAIN
          SA    A1,HELD
NONE      LNA,U A0,1
          J     ODD
ENDED     LA,S1 A0,IMAGE+1
          J     ODD
EVERY     TE    A0,START
          J     GIVE
          JZ    A1,GIVE
          LMJ   X10,MOVE
          LA,U  A0,0
ODD       LA,H1 A1,0,X11
          TG,U  A1,0200000
          J     LEAVE$
          LXM   X11,0,X11
          JZ    A1,LEAVE$
          LXM   X11,A1
          J     LEAVE$
GIVE      LMJ   X10,MOVE
          LXM,U X11,1,A3
          J     BACK$
MOVE      LA,H1 A1,0,X11
          LA,U  A3,1,X11
          JZ    A1,$+3
          TLE,U A1,0200000
          LA,U  A3,0,X11
          LA,H2 A1,0,A3
          LA,U  A2,IMAGE
          TG,U  A1,11
          J     COPY
          TNE,U A1,10
          LA,U  A1,KEPT$
          SA    A2,0,A1
          J     0,X10
COPY      LA,U  A2,13
          AA,U  A1,13
          LA    A0,IMAGE,A2
          SA    A0,0,A1
          ANA,U A1,1
          JGD   A2,$-3
          J     0,X10
MODE      +     0
HELD      +     0
EOF       '@ EOF '
START     '@ RUN '
READ      +     1,$+1
          +     0520000,0
BUFFER    +     14,IMAGE
IMAGE     RES   14
          END`;
