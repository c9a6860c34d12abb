. UDGET$(address, buffer, words) reads the disk, and UDPUT$ writes it.
. UDSIZ$() gives the words that it holds.
          AXR$
$(1)
UDGET$*   LA,U  A0,020
          J     $+2
UDPUT$*   LA,U  A0,010
          SA,S2 A0,PACKET+3
          LA,U  A0,*1,X11
          LXI   A0,*2,X11
          LA    A1,*0,X11
          DS    A0,PACKET+4
          LA,U  A0,PACKET
          ER    IOW$
          J     4,X11
UDSIZ$*   LA    A0,(1048576)
          J     1,X11
$(0)
PACKET    'DISK        '
          RES   4
          END
