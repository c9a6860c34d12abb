C     The last card read, and how many have been. AGAIN is set by
C     BACKSPACE, and CARDBLANKS by OPEN, as BLANKSOF is for a file.
      LOGICAL AGAIN
      COMMON /FDECK$/ CARDS, AGAIN, CARDBLANKS, CARD(14)
