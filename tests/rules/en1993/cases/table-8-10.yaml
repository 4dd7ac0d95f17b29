# EN 1993-1-9:2005, Table 8.10.
- joint: {type: runway_flange}
  cases:
    - {runway_form: rolled, is: web 8.10/1 160}
    - {runway_form: plate_flange, penetration: full, is: web 8.10/2 71}
    - {runway_form: plate_flange, penetration: partial, is: root 8.10/3 36*}
    - {runway_form: plate_flange, penetration: none, is: root 8.10/4 36*}
    - {runway_form: tee_flange, penetration: full, is: web 8.10/5 71}
    - {runway_form: tee_flange, penetration: partial, is: root 8.10/6 36*}
    - {runway_form: tee_flange, penetration: none, is: root 8.10/7 36*}
