format: 1
reviews:
  - pack: acme@2026
    rule: A1
    hash: 19403560ccea791d
    by: A. Engineer
    date: '2026-01-05'
    page: '3'
  - pack: acme@2026
    rule: safety-factor
    hash: 2f35fc50e10108c6
    by: A. Engineer
    date: '2026-01-05'
    page: '3'
  - pack: acme@2026
    rule: curve
    hash: 6ab43233499f5d02
    by: A. Engineer
    date: '2026-01-05'
    page: '3'
  - pack: acme@2026
    rule: miner
    hash: 14b64ae66508542f
    by: A. Engineer
    date: '2026-01-05'
    page: '3'
