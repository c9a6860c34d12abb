C     Fieldata codes. The letters and the digits each run in order.
      PARAMETER (BLANK = 5, KA = 6, KB = 7, KD = 9, KE = 10, KF = 11,
     &   KG = 12, KH = 13, KI = 14, KL = 17, KN = 19, KO = 20, KP = 21,
     &   KR = 23, KS = 24, KT = 25, KX = 29, KZ = 31)
      PARAMETER (RIGHTPAREN = 32, MINUS = 33, PLUS = 34, EQUALS = 36,
     &   AMPERSAND = 38, DOLLAR = 39, STAR = 40, LEFTPAREN = 41,
     &   COLON = 43, COMMA = 46, ZERO = 48, NINE = 57, APOSTROPHE = 58,
     &   SLASH = 60, PERIOD = 61, QUOTE = 62)
