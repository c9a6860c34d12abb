. Copies cards of Fieldata text.
          AXR$
PLINE     FORM      12,6,18
$(1)
START     LA        A0,(DONE,CARD)
          ER        READ$
          LA        A0,(PLINE 0,14,CARD)
          ER        PUNCH$
          J         START
DONE      ER        EXIT$
$(0)
CARD      RES       14
          END       START
