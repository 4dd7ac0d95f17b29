format: 1
reviews:
  - pack: en1993-1-9@2005
    rule: 8.4/7
    hash: c6f3cfe2cf4c4561
    by: A. Engineer
    date: '2026-03-02'
    page: '24'
    note: Made up, to keep the format
    verdict: wrong
