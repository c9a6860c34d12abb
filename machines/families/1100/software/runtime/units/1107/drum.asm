. UDGET$(address, buffer, words) reads the drum, and UDPUT$ writes it.
. UDSIZ$() gives the words that it holds.
          AXR$
$(1)
UDGET$*   LA,U  A0,042
          LMJ   A3,BEGIN
          LIC   0,ACCESS
          JIC   0,$
          J     4,X11
UDPUT$*   LA,U  A0,02
          LMJ   A3,BEGIN
          LOC   0,ACCESS
          JOC   0,$
          J     4,X11
UDSIZ$*   LA    A0,(786432)
          J     1,X11
BEGIN     LA    A1,*0,X11
          SA    A1,FUNCT
          SA,S1 A0,FUNCT
          LA,U  A0,*1,X11
          SA    A0,ACCESS
          LA    A0,*2,X11
          SA,H1 A0,ACCESS
          LFC   0,(+1,FUNCT)
          JFC   0,$
          J     0,A3
$(0)
FUNCT     RES   1
ACCESS    RES   1
          END
