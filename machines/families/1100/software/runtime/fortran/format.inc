C     Progress through a format: where each open group begins, and how
C     often it is yet to be done; where to revert to; how often the
C     descriptor is yet to be used; and whether any has been, since the
C     format last reverted.
      PARAMETER (DEEPEST = 20)
      LOGICAL USED
      COMMON /FFORM$/ DEPTH, GROUP(DEEPEST), TURNS(DEEPEST), REVERT,
     &   REPEATS, USED
