. CABS(Z). The squares cannot overflow, since the kernels' exponents do not.
          AXR$
$(1)
CABS*     LA,U      A2,*0,X11
          LA        A0,1,A2
          LMJ       A3,KOPEN$
          MF        A0,A0
          AA        A4,A4
          SA        A0,R1
          SA        A4,R2
          LMJ       A3,KARG$
          MF        A0,A0
          AA        A4,A4
          LMJ       A3,KADD$
          LMJ       A3,KROOT$
          LR,U      R3,LARGE
          LMJ       A3,KPACK$
          J         2,X11
$(0)
LARGE     'THE RESULT OF CABS IS TOO LARGE FOR A REAL'
          +         0
          END
