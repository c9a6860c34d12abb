. Uses EXEC I's calls: it asks for a name, writes it on tape, reads it back,
. and greets it at the console.
REEL      MA        1
$(1)
START     C$OM      ASK
          W$AIT1    ASKING,6,0
          X$IO      WRITE
          W$AIT1    WRITER,7,0
          X$IO      WIND
          X$IO      READ
          W$AIT1    READER,7,0
          C$OM      GREET
          J         MEXIT$
$(0)
ASK       C$OMR     0,ASKING
ASKING    T$YRE     PROMPT,5,0,NAME,12
GREET     C$OMR     0,SAYING
SAYING    T$YPE     HELLO,18,0
WRITE     X$IOR     0,WRITER
WRITER    WTH       REEL,0,2,NAME
WIND      X$IOR     0,WINDER
WINDER    REW       REEL
READ      X$IOR     0,READER
READER    RTF       REEL,0,2,HELLO+1,0
PROMPT    'NAME? '
NAME      '            '
HELLO     'HELLO             '
          END       START
