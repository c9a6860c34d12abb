C     The record files. TAPE is 0 for one on the drum or disk, which has
C     EXTENT words, HEAD of them passed. LATEST is the last action, and
C     OUTCOME its result.
      INCLUDE 'actions.inc'
      LOGICAL TAKEN, SOUGHT
      COMMON /UFILE$/ TAKEN(MOSTFILES), TAPE(MOSTFILES),
     &   HEAD(MOSTFILES), EXTENT(MOSTFILES), SOUGHT(MOSTFILES),
     &   LATEST(MOSTFILES), OUTCOME(MOSTFILES)
