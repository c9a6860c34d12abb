C     Scratch files take pages of 8 sectors from the top of the drum or
C     disk downward, since assembler routines reserve from the bottom.
C     A page or sector is known by 64 times its place in its file, plus
C     the file's number. PAGE has 256 times that, and a bit for each
C     sector that has been written; the others count as zeros.
      PARAMETER (SECTORWORDS = 256, PAGEWORDS = 2048, MOSTPAGES = 512)
C     The sectors in core: which each is, where it belongs, and when it
C     was last wanted.
      PARAMETER (SLOTS = 6)
      LOGICAL CHANGED
      COMMON /USECT$/ PAGES, PAGE(MOSTPAGES), HELD(SLOTS), HOME(SLOTS),
     &   WANTED(SLOTS), CHANGED(SLOTS), CORE(SECTORWORDS, SLOTS)
