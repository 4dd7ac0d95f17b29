# yaml-language-server: $schema=../../schema/language.schema.json
# English, British and American. meanings.yaml says what each term tells of a joint.
endings: [s, es, ed, d, ing, ly]
terms:
  filler: [a, an, and, at, in, of, "on", or, the, to, with, for, from, by, is, as, its, it, that, which, into, onto, be, are, was,
    has, what, this, near, made, using, left, up, if, detail, category, class, fatigue, check, steel, type, table, crack,
    cracking, cracked, stress, joint, connection, connected, any, other, per, than, then, when, where, only, all, not more than,
    no more than, not greater than, not exceeding, not higher than, against, between, under, over, after, before, both, each, two,
    side, out, area, region, zone, point, location, loading, load, range, failure, fails, effect, member, bridge, found, typical,
    standard, normal, simple, work, piece, direction, position, close, next, very, but, also, some, there, been, have, my, we, i,
    run, pass, good, quality, structural, structure, material, metal, part, off, back, inside, outside, internal, external,
    permanent, remote, remaining, remain, away, stay, place, old, new, existing, joining, joined, connecting, full, complete,
    fully]
  without: ["no", not, without, non, never, free of]
  stiffener: [stiffener, stiffening, stiffened, stiff plate, web plate stiffener, stiffner, stiffener plate, web stiffening,
    flat stiffening, web stiff]
  rib: [rib]
  connection_plate: [connection plate, connector plate, cross frame plate]
  diaphragm: [diaphragm, bulkhead, ring stiffener, ring frame, cross frame, transverse frame, stiffening ring]
  box: [box, box girder, box beam, tub girder, box section girder, box section beam, hollow box]
  girder: [girder, beam, plate girder, joist, built up, fabricated section, welded section, i section, h section, welded girder,
    welded beam, girder splice, i girder]
  built_up: [plate girder, built up, fabricated, fabricated section, welded section, welded girder, welded beam, i girder]
  whole: [whole, full section, full depth, full cross section, entire, complete section, all round splice]
  flange: [flange]
  web: [web]
  top: [top, upper, compression flange]
  bottom: [bottom, lower, soffit, underside, tension flange]
  support: [bearing, support, abutment, jacking]
  inner_support: [inner support, intermediate support, internal support, interior support, pier, hogging]
  plate: [plate, flat, flat bar, sheet, strip, plating, bar, slab]
  across: [transverse fillet, transverse, transversal, transversely, across, crosswise, perpendicular, normal to, square to,
    cross plate, at right angles, crossways]
  vertical: [vertical, upright]
  along: [longitudinal fillet, longitudinal, longitudinally, along, lengthwise, parallel, in line, inline, longit, horizontal, fore and aft,
    in the direction of stress, direction of stress, stress direction, in line with, lengthways, longways, axial direction]
  attachment: [attachment, attached, fitting, appendage, fixture, add on]
  gusset: [gusset, gusset plate, node plate, bracing plate]
  lug: [lug, padeye, pad eye, lifting eye, eye plate, ear, fin, bracket, tab, strongback, dog, hanger plate, outrigger, knee,
    fin plate, eyebolt plate, support bracket, lifting point, hook, temporary attachment, dog plate, jacking lug, lifting plate]
  cleat: [cleat, pad, clip]
  bracing: [wind bracing, lateral bracing, plan bracing, wind brace]
  edge: [edge, tip, flange toe, toe of flange, toe of the flange, side of flange, side of the flange, in plane, coplanar,
    edgewise, side of plate, side of the plate, flange side, flange outstand, close to edge, close to the edge, near edge,
    near the edge, near plate edge, near the plate edge, to the plate edge, to plate edge, to the edge]
  clear_of_edge: [away from edge, away from the edge, clear of edge, clear of the edge, from edge, from the edge, from plate edge,
    from the plate edge, edge distance]
  face: [face, surface]
  end: [end, termination, terminating, terminated, terminates, ending, curtailment, curtailed, cut off, cutoff, run out, stopped,
    stop, stops, stops short, nose, terminal]
  radius: [radius, radiused, radii, rounded, curved transition, smooth transition, contoured, r, smooth ground transition,
    blended, faired, curved end, circular transition, ground transition]
  slope: [sloped, sloping, slope, sniped, snipe, chamfered, chamfer, bevelled, beveled, mitred, soft nose, soft toe, angled,
    inclined, cut back, raked, skewed end, feathered]
  square: [square, squared]
  taper: [taper, tapered, tapering, transition, 1 in 4, 1 4, 1 in 5, 1 5, 1 in 2.5]
  step: [step, stepped, unequal, different thickness, differing, mismatch, thick to thin, thin to thick, change, abrupt,
    dissimilar, thicker, thinner, thin, two thicknesses, offset, misaligned, misalignment, eccentric]
  thick: [thick, thickness, thk, t, wall]
  wide: [wide, width, w]
  wider: [wider, overhanging]
  narrower: [narrower]
  long: [long, length, lg, l]
  short: [short, small]
  high: [high, height, tall, deep, h]
  large: [large, big, oversize]
  diameter: [diameter, dia, ø, m, d, od]
  throat: [throat, weld metal]
  butt: [butt, butted, groove weld, groove welded, groove, v weld, double v, single v, double vee, single vee, end to end,
    buttweld, fpbw, x weld, single bevel, single u, double u, v prep, full thickness weld]
  splice: [splice, spliced, splicing, field joint, site joint, shop joint, girder splice, all round splice]
  girth: [girth, circumferential, circ weld, orbital]
  fillet: [double fillet, transverse fillet, intermittent fillet, interrupted fillet, end fillet, fillet, filleted, fw]
  full_pen: [full penetration, full pen, fully penetrated, complete penetration, complete joint penetration, cjp, fp, fpbw,
    k butt, k weld, double bevel]
  part_pen: [partial penetration, partial pen, part pen, partially penetrated, partial, partially, pjp, partial joint penetration,
    incomplete penetration, lack of penetration, ppbw, "80 %", "80 % penetration", "75 % penetration", "70 % penetration",
    "60 % penetration", "50 % penetration", land]
  both_sides: [both sides, two sides, two sided, double sided, double v, double vee, back gouged, backgouged, sealing run,
    back weld, back welded, either side, each side, double fillet, backing run, backing weld, both faces, gouged]
  one_side: [one side, one sided, single sided, single side, from outside, one face, unbacked, no access, inaccessible, from one,
    single v only, not accessible, no back weld, open root]
  backing: [backing, backing strip, backing bar, backing plate, backing flat, backer, backer bar, backup bar, back up bar, backed,
    backing ring]
  poor_fit: [poor fit, bad fit, poorly fitted, poorly fitting, loose, fit not guaranteed, fit not assured, fit cannot,
    ill fitting, gap under, gap behind, unknown fit, uncertain fit, badly fitted, not tight, poor]
  flush: [flush, ground flush, ground flat, ground smooth, machined flush, cap removed, reinforcement removed, overfill removed,
    ground off, machined level, ground level, dressed flat, dressed flush, ground down, cap ground, ground cap,
    reinforcement ground, machined off, dressed smooth, flushed, cap dressed, ground finish, dressed off, smooth ground,
    profile removed, cap machined]
  ground: [ground, grind, grinding, dressed, machined, milled, planed, smoothed, deburred]
  as_welded: [as welded, unground, undressed, untreated, cap left, cap on]
  low_cap: ["10 %", 10 percent, low cap, low profile, low reinforcement, small cap, low convexity, low overfill, smooth cap,
    0.1 b]
  normal_cap: ["20 %", 20 percent, 0.2 b]
  high_cap: [high cap, excessive cap, excess reinforcement, peaky]
  cap: [cap, overfill, convexity, crown, weld reinforcement]
  downhand: [flat position, welded flat, downhand, down hand, 1 g]
  shop: [shop, workshop, factory, shop joint]
  site: [site, field, erection, in situ, site joint, field joint]
  before_assembly: [before assembly, prior to assembly]
  ndt: [ndt, nde, ut, rt, ultrasonic, ultrasonically, radiographed, radiography, x ray]
  tested: [ndt, nde, tested, ut, rt, ultrasonic, ultrasonically, radiographed, radiography, x ray, inspected, testing, inspection]
  untested: [untested, uninspected]
  automatic: [automatic, automatically, automated, auto, mechanised, mechanized, machine, robot, robotic, submerged arc, sub arc,
    subarc, saw, cnc]
  submerged_arc: [submerged arc, sub arc, subarc, saw]
  manual: [manual, manually, hand, stick, mma, smaw, semi automatic, by hand, mig, mag, hand held]
  stop_start: [stop start, start stop, stops and starts, starts and stops, stop and start, start and stop, restart, stops starts,
    stop or start, restarted, interruption, electrode change, stoppage]
  repair: [repair, repaired, rewelded, reworked]
  continuous: [continuous, continuously, through, passing, passes, unbroken]
  web_flange: [web to flange, flange to web, web flange, flange web, neck weld, web and flange, flange and web, web to top flange,
    web to bottom flange]
  seam: [seam, erw, seam welded]
  corner: [corner]
  intermittent: [intermittent fillet, intermittent, stitch, stitched, skip, hit and miss, hit miss, staggered, chain weld, discontinuous, tack weld,
    tacked along, broken weld, space welded, interrupted weld, interrupted fillet]
  cope: [cope, cope hole, coped, mouse hole, mousehole, rat hole, rathole, scallop, access hole, weld access, relief hole,
    snipe hole, semicircular, semi circular, half round, cope out, web cut out, web notch, drain hole, web snipe, snipe in web,
    snipe in the web]
  cutout: [cut out, cutout, extra cut]
  cover: [cover plate, coverplate, coverplated, doubler, doubler plate, doubling plate, reinforcing plate, strengthening plate,
    reinforcement plate, additional flange plate, extra flange plate, wear plate, partial length, flange doubler, flange cover,
    stiffening plate on flange, extra plate, additional plate, strengthening strap, flange strengthening, flange reinforcement]
  reinforced: [reinforced, enlarged, built up end, heavy, oversized, strengthened, reinforcing, strengthening]
  end_weld: [end weld, end fillet, frontal weld, front weld, across the end, across end, transverse fillet]
  side_weld: [side weld, side fillet, flank weld, longitudinal fillet]
  all_round: [all round, all around, wrapped, returned, boxed]
  lap: [lap, lapped, lapping, shingle]
  overlap: [overlap, overlapped, overlapping]
  strap: [strap, splice plate, fish plate, fishplate, lap plate, lapping plate, overlapping plate, butt strap, cover strap]
  main: [main plate, main member, base member]
  stud: [stud, shear stud, headed stud, shear connector, nelson, stud connector, welded stud, stud weld, shear pin, weld stud,
    stud anchor, headed stud anchor]
  composite: [composite, concrete, shear flow, longitudinal shear, horizontal shear]
  shear: [shear plane, shear, shearing, tau, shear flow, longitudinal shear, horizontal shear, single shear, double shear, torsion]
  tension: [tension, tensile, axial, pull, prying]
  parent: [parent, base metal, base material, plain, unwelded, virgin, mill finish, mill scale, bare, parent metal,
    parent material, mill edge, virgin plate, nothing welded, no attachments, away from welds, away from any weld, un welded,
    remote from weld, remote from any weld, away from weld, unnotched]
  rolled: [rolled, as rolled, hot rolled, extruded, mill edge, mill]
  section: [rolled section, rolled beam, rolled i, rolled h, rolled shape, universal beam, universal column, ub, uc, ipe, hea,
    heb, hem, wide flange, w shape, w section, channel, rsj, upn, upe]
  profile: [section, profile, shape, i section, h section, i beam, h beam]
  seamless: [seamless]
  gas_cut: [gas cut, flame cut, oxy cut, oxycut, oxy fuel, oxyfuel, torch cut, burnt, burned, plasma, laser, thermal cut,
    thermally cut, flame cutting, gas cutting, drag line, draglines, profiled, flame, striation, burning, burn, oxy, torch,
    water jet]
  cut: [cut]
  sheared: [sheared, guillotined, guillotine, cropped]
  sawn: [sawn, sawed, saw cut]
  polished: [polished]
  weathering: [weathering, corten, cor ten, a 588, a 709 50 w]
  galvanised: [galvanised, galvanized, hot dip, hdg]
  blasted: [blasted, sandblasted]
  hole: [hole, perforation, perforated, bolt hole, open hole, net section]
  drilled: [drilled]
  reamed: [reamed]
  punched: [punched]
  notch: [notch, aperture, opening, re entrant, reentrant, stress raiser, manhole, block out, blockout]
  beam_cope: [beam cope, coped beam, coped end, coped flange, coped girder, coped stringer]
  access_hole: [access hole, weld access]
  bolt: [bolt, screw, fastener, pin, black bolt, ordinary bolt, tc bolt, bearing bolt]
  bolted: [bolted, bolting, bolt splice, bolt group, bolt connection, bolt joint]
  rod: [rod, anchor, holding down, hold down, threaded bar, studding, stud bolt, all thread, u bolt, tie bar, foundation bolt,
    hanger bar, hanger rod, macalloy, tie rod, turnbuckle]
  thread: [thread, threaded]
  shank: [shank]
  preloaded: [preloaded, pre loaded, preload, pretensioned, pre tensioned, prestressed, hsfg, friction grip, friction,
    slip critical, slip resistant, tcb, tension control, torqued, high strength, a 325, a 490, tc bolt, tightened, tensioned,
    clamped]
  pretensioned: [preloaded, pre loaded, preload, pretensioned, pre tensioned, hsfg, friction grip, slip critical, slip resistant]
  slip_critical: [slip critical, slip resistant]
  fitted: [fitted, close tolerance, turned, fit bolt]
  clearance: [clearance, clearance hole, black bolt, ordinary bolt, snug, snug tight, bearing type, bearing bolt, untensioned,
    untorqued, oversize hole, unpreloaded]
  injection: [injection, injected, resin]
  rivet: [rivet, riveted, rivetted]
  double: [double, symmetric, symmetrical, double shear, two cover, twin, double covered]
  single: [single, single shear, one cover, unsymmetric, asymmetric]
  grade_46: ["4.6"]
  grade_56: ["5.6"]
  grade_88: ["8.8"]
  grade_109: ["10.9"]
  cruciform: [cruciform, cross joint, cross shaped, x joint]
  tee: [tee, t joint, t butt, t connection, t weld, t stub, t piece]
  tee_section: [t section, tee section, t flange, tee flange, structural tee, split tee, cut tee, wt, t shaped, split beam,
    half beam]
  loaded: [load carrying, load bearing, loadbearing, loaded, carrying load, carries load, load transfer, transmitting,
    force carrying, load through, load path, carries, transfers, force through, load transmitting, pulled, load carrying joint]
  unloaded: [unloaded, no load, nlc, nonloadbearing, non structural, nonstructural]
  root: [root, unfused]
  toe: [toe]
  flexible: [flexible, flexing, thin panel, out of plane, oil canning]
  crossing: [crossing, intersecting, intersection, intersect, cross, grillage, crossed, same level, cross over, crossover]
  column: [column, stanchion, moment connection, frame corner, haunch]
  angle: [angle, angle bar, angle iron]
  tube: [tube, tubular, pipe, hollow section, hollow, hss, tubing, chs, rhs, shs, box section, cylinder, cylindrical, monopile,
    tubular pile]
  circular: [circular, round, chs, pipe, cylinder, cylindrical]
  rectangular: [rectangular, rhs, shs, box section]
  end_plate: [end plate, endplate, intermediate plate, base plate, baseplate, cap plate, flange plate joint, division plate,
    plate between, interposed, splice flange, head plate, cross plate between, blank plate, butt plate, separator plate,
    closing plate, with flange plate, end cap, blind flange, flat end]
  socket: [socket, socketed, ring flange, flange ring, slip on, inserted, set into, set in, spigot, flanged]
  pole: [pole, mast, lighting column, lamp post, chimney, tower]
  post: [post, stub, stub tube, standoff, nozzle, handrail]
  flattened: [flattened, flatten, squashed, crimped, pressed end, crushed, pinched]
  slotted: [slotted, slot, slit, slitted, knife plate, knife, tongue plate, spade]
  lattice: [lattice, truss, node, warren, pratt, lattice girder, jacket, vierendeel truss, space frame, braced frame]
  chord: [chord, boom]
  brace: [brace, bracing, diagonal, strut]
  k_node: [k, k joint, warren]
  n_node: ["n", kt, n joint, pratt]
  gap: [gap, gapped]
  deck: [deck, deck plate, deckplate, orthotropic, osd]
  trough: [trough, closed rib, closed stiffener, u rib, trapezoidal, closed stringer, v rib, u stiffener, closed section rib,
    trapezoid, u shaped rib, u trough, hat stiffener]
  closed: [closed]
  open: [open, bulb, bulb flat, flat rib, flat stiffener, flat bar rib, flat bar stiffener]
  stringer: [stringer]
  cross_girder: [cross girder, crossgirder, cross beam, crossbeam, floor beam, floorbeam, transverse beam, transverse girder]
  cross_girder_web: [cross girder web, crossbeam web, cross beam web, floor beam web, floorbeam web, web of cross girder,
    web of the cross girder, web of crossbeam, web of cross beam, web of floor beam, tooth, teeth, vierendeel]
  separate: [separate, fitted between, butting, non continuous, discontinuous rib, stopping, abutting, cut at, between cross,
    between crossbeams, between floor, butted against, butt against, stop at, stops at, interrupted at, welded between,
    intercostal]
  crane: [crane, runway, gantry, wheel, craneway, trolley, eot, overhead crane, hoist, monorail, crab]
  rail: [rail]
  spot: [spot, resistance weld, nugget]
  plug: [plug, slot weld, rosette, puddle]
  hot_spot: [hot spot, hotspot, geometric stress, structural stress, geometric, hss method, shss, extrapolated, annex b]
  unclassified: [unclassified, unlisted]
  burr_ground: [burr ground, burr grinding, toe ground, toe grinding, ground toe]
  tig_dressed: [tig dressed, tig dressing, tig remelted]
  peened: [peened, peening, hfmi, hammered]
  stress_relieved: [stress relieved, pwht, heat treated]
  seawater: [seawater, sea water, splash zone]
  corrosive: [corrosive]
  quality_a: [wa]
  quality_b: [wb, level b]
  quality_c: [wc, level c]
  double_v: [double v, double vee, k butt, k weld, double bevel]
  single_v: [single v, single vee, single bevel]
  weld: [weld, welded, welding, weldment]
  removed_backing: [backing removed, backing strip removed, backing bar removed, removed backing, temporary backing,
    ceramic backing, removable backing]
  penetrating: [penetration, penetrated, penetrating, pen]
  near_edge: [close to edge, close to the edge, near edge, near the edge, near plate edge, near the plate edge, to the plate edge,
    to plate edge, to the edge, within 10 mm, less than 10 mm, under 10 mm]
  sideways: [lateral, laterally, sideways, wing]
