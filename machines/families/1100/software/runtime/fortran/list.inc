C     A list of values being read. It has STOPPED at a slash, or at the
C     next name if it is NAMED; once BEGUN, a comma may follow a value.
C     A repeated value is yet to be given LEFT times.
      LOGICAL STOPPED, NAMED, BEGUN
      COMMON /FLIST$/ STOPPED, NAMED, BEGUN, LEFT
