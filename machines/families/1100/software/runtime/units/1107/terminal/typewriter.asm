. The console type-printer, in place of the printer. It cannot overprint, and
. has no pages, so a new page is one blank line.
          AXR$
CONSOL    EQU   15
NEWLIN    EQU   04
$(1)
USHOW$*   JP    A0,$+2
          LA,U  A0,2
          LA    A4,A0
          ANA,U A4,1
BLANK     JGD   A4,$+2
          J     NEXT
          LOC   CONSOL,(+1,RETURN)
          JOC   CONSOL,$
          J     BLANK
NEXT      LA    A5,0,A2
          AA,U  A2,1
          LA,U  A4,5
TYPE      JGD   A3,$+2
          J     FINISH
          SSC   A5,30
          LA    A0,A5
          AND,U A0,077
          TE,U  A1,03               . these two codes would move the paper
          TNE,U A1,NEWLIN
          LA,U  A1,076
          SA    A1,LETTER
          LOC   CONSOL,(+1,LETTER)
          JOC   CONSOL,$
          JGD   A4,TYPE
          J     NEXT
FINISH    LOC   CONSOL,(+1,RETURN)
          JOC   CONSOL,$
          J     0,X11
UDONE$*   J     1,X11
UWIDE$*   +     72
RETURN    +     NEWLIN
$(0)
LETTER    RES   1
          END
