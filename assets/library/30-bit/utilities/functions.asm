TABLE    PROGRAM
         COMMENT TYPES FOUR FUNCTIONS OF 2, BY THE FLOATING-POINT ROUTINES.
         ORG.1000
START    ENT.B4.TWO
         ENT.B6.ARGUMENT
         ENT.B7.4                      FLOAT IT
         RJP.FLOATING
         TYPET.ROOT$SP$
         ENT.B7.7
         RJP.SHOW
         TYPET.EXP$SP$$SP$
         ENT.B7.10
         RJP.SHOW
         TYPET.LOG$SP$$SP$
         ENT.B7.11
         RJP.SHOW
         TYPET.SINE$SP$
         ENT.B7.12
         RJP.SHOW
         JP.$.STOP
SHOW     ENTRY
         ENT.B4.ARGUMENT
         ENT.B6.RESULT
         RJP.FLOATING
         ENT.B4.RESULT
         ENT.B7.6                      TYPE IT
         RJP.FLOATING
         EXIT
TWO      2
ARGUMENT RESERVE.2
RESULT   RESERVE.2
         ENDIT.START
