. QCLOK$(date, milliseconds) gives the characters MMDDYY, and the time of day.
          AXR$
$(1)
QCLOK$*   ER    DATE$
          SA    A0,*0,X11
          ER    TIME$
          SA    A0,*1,X11
          J     3,X11
          END
