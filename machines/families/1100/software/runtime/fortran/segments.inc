C     An unformatted record is one or more blocks. Each begins with a
C     word that has the number of its other words in H2, and in H1 these
C     flags: the record began in an earlier block, or goes on in more.
      PARAMETER (RESUMED = 1, CONTINUED = 2, DATAWORDS = BLOCKWORDS - 1)
C     Those of the block in hand, and the words that a direct record has
C     yet to fill.
      COMMON /FSEGM$/ FLAGS, OWED
