          BEG
          * EDITS AN AMOUNT, AND COUNTS. IT STOPS
          * AFTER ONE PASS, THEN REPEATS FOR EVER.
          ORG 0373
      SUM +5
      STP +1  3
      LIM +5  30000
      AGN +1
      AMT +7  0123456
      OUT +10
          STA
      GO  CLR SUM,5
      TRN LA2 AMT,7
          SED OUT,10
          LA1 SUM,5
          AR1 STP,1
          SA1 SUM,5
          CN1 LIM,5
          JL  TRN
          CCA AGN,1 1
          JEA GO
          SC  AGN,1 1
          XF   HLT
          J   GO
          END GO
