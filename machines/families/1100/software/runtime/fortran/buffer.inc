C     One record or block. All past the first DIRTY words is blank.
      PARAMETER (BLOCKWORDS = 500, MOSTCHARACTERS = 6 * BLOCKWORDS)
      COMMON /FBUFF$/ DIRTY, BUFFER(BLOCKWORDS + 1)
