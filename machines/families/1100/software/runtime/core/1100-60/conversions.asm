. DFLT$ turns the integer in A0 into a double number, and DFIX$ turns it back.
          AXR$
$(1)
DFLT$*    LA    A2,A0
          DSA   A2,36
          LA,U  A0,02000+60
          DLCF  A0,A2
          DL    A0,A1
          J     0,X11
DFIX$*    DFU   A0,A0
          LDSC  A1,11               . the fraction goes up against the sign
          LA,U  A2,02000+35
          ANA   A2,A0
          JN    A2,FIXER$
          TG,U  A2,36
          LA,U  A2,36
          SSA   A1,0,A2
          LA,U  A0,0
          AA    A0,A1
          J     0,X11
          END
