C     What FORTRAN knows of each record file. One that is KNOWN is, or
C     was last, on UNITOF. FORMOF is 0 until OPEN says; RECLOF is 0
C     unless it is direct; BLANKSOF is BLANK, ZERO, or 0 for the usual.
C     PASSED counts the records before its position. SPOOL is the file
C     that is to be punched, or 0.
      INCLUDE 'actions.inc'
      PARAMETER (TEXTFORM = 1, BINARYFORM = 2)
      LOGICAL KNOWN, OPENED, HASNAME, SCRATCH
      COMMON /FFILE$/ KNOWN(MOSTFILES), OPENED(MOSTFILES),
     &   HASNAME(MOSTFILES), SCRATCH(MOSTFILES), UNITOF(MOSTFILES),
     &   FORMOF(MOSTFILES), RECLOF(MOSTFILES), BLANKSOF(MOSTFILES),
     &   PASSED(MOSTFILES), SPOOL
