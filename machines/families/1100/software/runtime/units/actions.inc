C     The actions and results of UTAPE$ and UBLOK$.
      PARAMETER (SENSE = 0, PUTBLOCK = 1, PUTMARK = 2, GETBLOCK = 3,
     &   GETBACK = 4, TOSTART = 5)
      PARAMETER (DONE = 0, ATMARK = 1, NOMORE = 2, NOREEL = 3,
     &   NORING = 4)
      PARAMETER (MOSTFILES = 40)
