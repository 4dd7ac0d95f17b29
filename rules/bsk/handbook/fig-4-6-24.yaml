# yaml-language-server: $schema=../../../schema/rules.schema.json
# Figs 4.6.18, 4.6.19 and 4.6.24: standard spectra and their characteristic strengths
rules:
  - id: standard-spectrum
    kind: spectrum
    title: Characteristic strength for a standard spectrum
    ref: Figs 4.6.19 and 4.6.24
    evidence: {level: secondary, sources: [handbook], note: "The strengths are printed. The figure of the spectra was not seen; their shape is found by fitting it to those strengths."}
    shape: 1 - (1 - kappa) * log(exceedances) / log(cycles)
    fewest_cycles: 1.0e+3
    most_cycles: 1.0e+8
    typical_ref: Fig. 4.6.18
    typical:
      bridge: {title: Bridges, kappa: ["1/3"], cycles: 2.0e+6}
      building: {title: Steel buildings, kappa: ["1/2"]}
      mobile_crane: {title: Mobile crane in hook duty, kappa: [0, "1/2"], cycles: 2.0e+5}
      steelworks_crane: {title: Overhead crane in a steelworks, kappa: ["2/3", 1]}
      container_crane: {title: Container crane, kappa: ["2/3"]}
      ship_bottom: {title: Ship's bottom, kappa: [0], cycles: 1.0e+8}
      excavator: {title: Excavator jib or dipper arm, kappa: ["1/2", "2/3"]}
      dumper_frame: {title: Frame of a dumper or tipper, kappa: ["2/3"], cycles: 2.0e+6}
      forestry_frame: {title: Frame of a forestry machine, kappa: ["1/2", "2/3"]}
      mobile_crane_chassis: {title: Chassis of a mobile crane, kappa: [0, "1/2"]}
      forklift_fork: {title: "Fork of a lift truck, or sawmill handling plant", kappa: ["1/3"], cycles: 2.0e+6}
      loader_jib_heavy: {title: "Jib of a wheeled loader, in heavy regular duty", kappa: ["1/6", "1/3"]}
      loader_jib_normal: {title: "Jib of a wheeled loader, in normal varied duty", kappa: [0, "1/6"]}
    classes: [35, 40, 45, 50, 56, 63, 71, 80, 90, 100, 112, 125, 140, 156, 175, 195]
    printed:
      - {kappa: 1, cycles: 1.0e+3, strengths: [441, 504, 567, 630, 706, 794, 895, 1010, 1130, 1260, 1410, 1410, 1410, 1410, 1410, 1410]}
      - {kappa: 1, cycles: 1.0e+4, strengths: [205, 234, 263, 292, 327, 368, 415, 468, 526, 585, 655, 677, 701, 724, 750, 775]}
      - {kappa: 1, cycles: 1.0e+5, strengths: [95, 109, 122, 136, 152, 171, 193, 217, 244, 271, 304, 325, 348, 372, 398, 425]}
      - {kappa: 1, cycles: 1.0e+6, strengths: [44.1, 50.4, 56.7, 63, 70.6, 79.4, 89.5, 101, 113, 126, 141, 156, 173, 191, 212, 234]}
      - {kappa: 1, cycles: 5.0e+6, strengths: [25.8, 29.5, 33.2, 36.8, 41.3, 46.4, 52.3, 58.9, 66.3, 73.7, 82.5, 93.3, 106, 120, 136, 154]}
      - {kappa: "5/6", cycles: 1.0e+3, strengths: [515, 588, 661, 735, 823, 925, 1040, 1180, 1320, 1470, 1650, 1650, 1650, 1650, 1650, 1650]}
      - {kappa: "5/6", cycles: 1.0e+4, strengths: [241, 275, 309, 343, 384, 433, 487, 549, 618, 687, 769, 796, 824, 851, 881, 911]}
      - {kappa: "5/6", cycles: 1.0e+5, strengths: [112, 128, 144, 160, 179, 202, 227, 256, 288, 320, 358, 384, 411, 439, 471, 502]}
      - {kappa: "5/6", cycles: 1.0e+6, strengths: [52.3, 59.8, 67.1, 74.5, 83.4, 93.9, 106, 119, 134, 149, 167, 185, 205, 226, 251, 277]}
      - {kappa: "5/6", cycles: 1.0e+7, strengths: [26.7, 30.5, 34.2, 38, 42.6, 47.9, 54, 60.8, 68.4, 76, 85.1, 96.6, 110, 124, 141, 159]}
      - {kappa: "5/6", cycles: 1.0e+8, strengths: [16.9, 19.3, 21.6, 24, 26.9, 30.3, 34.1, 38.4, 43.2, 48, 53.8, 61.1, 69.3, 78.2, 89, 100]}
      - {kappa: "2/3", cycles: 1.0e+3, strengths: [615, 703, 790, 878, 983, 1110, 1250, 1400, 1580, 1760, 1970, 1970, 1970, 1970, 1970, 1970]}
      - {kappa: "2/3", cycles: 1.0e+4, strengths: [291, 333, 373, 415, 465, 523, 589, 664, 747, 830, 929, 962, 995, 1030, 1060, 1100]}
      - {kappa: "2/3", cycles: 1.0e+5, strengths: [137, 156, 175, 195, 218, 245, 277, 312, 351, 390, 436, 467, 500, 534, 572, 611]}
      - {kappa: "2/3", cycles: 1.0e+6, strengths: [63.9, 73.1, 82, 91.1, 102, 115, 129, 146, 164, 182, 204, 226, 250, 276, 307, 338]}
      - {kappa: "2/3", cycles: 1.0e+7, strengths: [32.7, 37.4, 41.9, 46.6, 52.2, 58.7, 66.1, 74.5, 83.8, 93.1, 104, 118, 134, 152, 173, 195]}
      - {kappa: "2/3", cycles: 1.0e+8, strengths: [20.7, 23.7, 26.6, 29.5, 33, 37.2, 41.9, 47.2, 53.1, 59, 66.1, 75.1, 85.2, 96.2, 109, 123]}
      - {kappa: "1/2", cycles: 1.0e+3, strengths: [759, 867, 976, 1080, 1210, 1370, 1540, 1740, 1950, 2170, 2430, 2430, 2430, 2430, 2430, 2430]}
      - {kappa: "1/2", cycles: 1.0e+4, strengths: [366, 418, 470, 522, 585, 658, 742, 836, 940, 1040, 1170, 1210, 1251, 1290, 1340, 1380]}
      - {kappa: "1/2", cycles: 1.0e+5, strengths: [174, 199, 223, 248, 278, 313, 352, 397, 447, 496, 556, 595, 637, 679, 728, 776]}
      - {kappa: "1/2", cycles: 1.0e+6, strengths: [82, 93.7, 105, 117, 131, 147, 166, 187, 210, 234, 262, 290, 321, 354, 393, 433]}
      - {kappa: "1/2", cycles: 1.0e+7, strengths: [42.2, 48.3, 54, 60, 67.2, 75.6, 85.2, 96, 108, 120, 134, 153, 173, 196, 222, 251]}
      - {kappa: "1/2", cycles: 1.0e+8, strengths: [26.9, 30.7, 35.2, 39.1, 43.8, 49.2, 55.5, 62.5, 70.3, 78.1, 87.5, 97.2, 110, 125, 142, 160]}
      - {kappa: "1/3", cycles: 1.0e+3, strengths: [975, 1110, 1260, 1400, 1560, 1760, 1980, 2230, 2510, 2790, 3130, 3130, 3130, 3130, 3130, 3130]}
      - {kappa: "1/3", cycles: 1.0e+4, strengths: [489, 558, 627, 697, 781, 878, 990, 1120, 1250, 1390, 1560, 1610, 1660, 1710, 1760, 1810]}
      - {kappa: "1/3", cycles: 1.0e+5, strengths: [238, 272, 305, 339, 380, 427, 481, 542, 610, 678, 759, 811, 867, 924, 988, 1050]}
      - {kappa: "1/3", cycles: 1.0e+6, strengths: [114, 130, 146, 162, 182, 205, 230, 260, 292, 325, 364, 402, 445, 490, 543, 598]}
      - {kappa: "1/3", cycles: 1.0e+7, strengths: [59.3, 67.8, 75.7, 84.1, 94.2, 106, 119, 135, 151, 168, 188, 214, 243, 274, 311, 351]}
      - {kappa: "1/3", cycles: 1.0e+8, strengths: [38.1, 43.5, 51.3, 57, 63.9, 71.9, 81, 91.3, 103, 114, 128, 138, 156, 176, 200, 225]}
      - {kappa: "1/6", cycles: 1.0e+3, strengths: [1300, 1480, 1680, 1870, 2090, 2350, 2650, 2990, 3360, 3740, 4100, 4100, 4100, 4100, 4100, 4100]}
      - {kappa: "1/6", cycles: 1.0e+4, strengths: [703, 804, 904, 1000, 1130, 1270, 1430, 1610, 1810, 2010, 2250, 2300, 2360, 2410, 2460, 2500]}
      - {kappa: "1/6", cycles: 1.0e+5, strengths: [362, 414, 465, 516, 578, 651, 733, 826, 929, 1030, 1160, 1230, 1300, 1380, 1460, 1540]}
      - {kappa: "1/6", cycles: 1.0e+6, strengths: [181, 207, 232, 258, 289, 325, 366, 412, 464, 515, 577, 635, 700, 766, 843, 921]}
      - {kappa: "1/6", cycles: 1.0e+7, strengths: [97.1, 111, 123, 137, 153, 173, 194, 219, 246, 274, 307, 350, 395, 443, 501, 561]}
      - {kappa: "1/6", cycles: 1.0e+8, strengths: [63.9, 73, 81.9, 91, 102, 115, 129, 146, 164, 182, 204, 230, 260, 292, 331, 371]}
      - {kappa: 0, cycles: 1.0e+3, strengths: [1700, 1940, 2220, 2470, 2760, 3110, 3500, 3950, 4440, 4940, 5200, 5200, 5200, 5200, 5200, 5200]}
      - {kappa: 0, cycles: 1.0e+4, strengths: [1040, 1190, 1340, 1490, 1670, 1880, 2120, 2390, 2680, 2980, 3340, 3340, 3350, 3360, 3360, 3360]}
      - {kappa: 0, cycles: 1.0e+5, strengths: [603, 689, 775, 861, 964, 1080, 1220, 1380, 1550, 1720, 1930, 2000, 2080, 2150, 2220, 2280]}
      - {kappa: 0, cycles: 1.0e+6, strengths: [336, 384, 432, 481, 538, 605, 682, 769, 865, 961, 1090, 1150, 1238, 1320, 1410, 1500]}
      - {kappa: 0, cycles: 1.0e+7, strengths: [186, 213, 241, 267, 299, 337, 380, 428, 481, 535, 599, 654, 720, 790, 870, 940]}
      - {kappa: 0, cycles: 1.0e+8, strengths: [112, 128, 144, 160, 179, 202, 227, 256, 288, 320, 359, 395, 433, 480, 530, 570]}
