use fastrand::Rng;

use super::*;

const fn direction(axis: Axis, is_reversed: bool) -> Direction {
    Direction { axis, is_reversed }
}

const RIGHT: Direction = direction(Axis::X, false);
const LEFT: Direction = direction(Axis::X, true);
const DOWN: Direction = direction(Axis::Y, false);
const UP: Direction = direction(Axis::Y, true);
const LIST: Rect =
    PerAxis { x: Span { start: 0.0, end: 300.0 }, y: Span { start: 0.0, end: 40.0 } };

fn rect(direction: Direction, along: Span, across: Span) -> Rect {
    let mirrored = Span { start: -along.end, end: -along.start };
    let along = if direction.is_reversed { mirrored } else { along };
    PerAxis::from_fn(|axis| if axis == direction.axis { along } else { across })
}

/// Items of unequal sizes, as flexbox lays them out: in one line, or wrapped.
fn layout(random: &mut Rng) -> (Direction, Vec<Rect>) {
    let direction = random.choice([RIGHT, LEFT, DOWN, UP]).unwrap();
    let room = if random.bool() { 300.0 } else { f64::MAX };
    let (gap, alignment) = (f64::from(random.u8(0..12)), random.choice([0.0, 0.5, 1.0]).unwrap());
    let (mut boxes, mut at, mut line) = (Vec::new(), 0.0, 0.0);
    for _ in 0..random.usize(2..25) {
        let (length, breadth) = (f64::from(random.u8(20..140)), f64::from(random.u8(35..60)));
        if at + length > room {
            (at, line) = (0.0, line + 60.0 + gap);
        }
        let side = line + (60.0 - breadth) * alignment;
        let along = Span { start: at, end: at + length };
        boxes.push(rect(direction, along, Span { start: side, end: side + breadth }));
        at += length + gap;
    }
    (direction, boxes)
}

/// The point at this share of an item's length.
fn point_in(item: Rect, direction: Direction, share: f64) -> Point {
    let span = direction.span(item);
    let along = direction.coordinate(span.start + span.size() * share);
    Point::from_fn(|axis| if axis == direction.axis { along } else { item[axis].middle() })
}

fn for_each_layout(check: impl Fn(Direction, Flow, &mut Rng)) {
    let mut random = Rng::with_seed(29);
    for _ in 0..2000 {
        let (direction, boxes) = layout(&mut random);
        let likely = random.choice([RIGHT, LEFT, DOWN, UP]).unwrap();
        check(direction, Flow::new(boxes, likely), &mut random);
    }
}

#[test]
fn the_direction_is_found_from_the_boxes() {
    for_each_layout(|direction, flow, _| assert_eq!(flow.direction, direction, "{:?}", flow.boxes));
}

#[test]
fn each_half_of_an_item_means_the_gap_on_its_side() {
    for_each_layout(|direction, flow, _| {
        for (index, item) in flow.boxes.iter().enumerate() {
            let gap = |share| flow.gap_at(point_in(*item, direction, share), LIST).index;
            assert_eq!([0.05, 0.45, 0.55, 0.95].map(gap), [index, index, index + 1, index + 1]);
        }
    });
}

#[test]
fn an_item_that_is_dropped_where_it_is_stays() {
    for_each_layout(|direction, flow, random| {
        for (index, item) in flow.boxes.iter().enumerate() {
            let point = point_in(*item, direction, random.f64());
            assert_eq!(flow.new_gap_at(point, LIST, Some(index)), None);
        }
    });
}

#[test]
fn a_point_has_one_gap_whichever_item_is_dragged_and_its_line_is_in_no_item() {
    for_each_layout(|direction, flow, random| {
        let point = Point::from_fn(|_| random.f64() * 1200.0 - 600.0);
        let gap = flow.gap_at(point, LIST);
        for own in 0..flow.boxes.len() {
            let stays = (own..=own + 1).contains(&gap.index);
            assert_eq!(flow.new_gap_at(point, LIST, Some(own)), (!stays).then_some(gap));
        }
        for item in &flow.boxes {
            let (along, across) = (item[direction.axis], item[direction.axis.other()]);
            let is_cut = along.start < gap.line.at && gap.line.at < along.end;
            assert!(!is_cut || across.gap_to(gap.line.across) >= 0.0);
        }
    });
}

#[test]
fn the_gap_never_goes_back_as_the_pointer_goes_on() {
    for_each_layout(|direction, flow, random| {
        let first = flow.boxes[random.usize(..flow.boxes.len())];
        let gaps: Vec<_> = (-30..30)
            .map(|step| flow.gap_at(point_in(first, direction, f64::from(step) / 3.0), LIST).index)
            .collect();
        assert!(gaps.is_sorted(), "{gaps:?}");
    });
}

#[test]
fn arrows_go_along_the_list_and_between_its_lines() {
    let tile = |index: u8| {
        let (x, y) = (f64::from(index % 3) * 100.0, f64::from(index / 3) * 50.0);
        rect(LEFT, Span { start: x, end: x + 90.0 }, Span { start: y, end: y + 40.0 })
    };
    let flow = Flow::new((0..7).map(tile).collect(), DOWN);
    let from = |item| [LEFT, RIGHT, UP, DOWN].map(|arrow| flow.neighbour(item, arrow));
    assert_eq!(from(0), [Some(1), None, None, Some(3)]);
    assert_eq!(from(5), [Some(6), Some(4), Some(2), Some(6)]);
    assert_eq!(from(6), [None, Some(5), Some(3), None]);
}

#[test]
fn an_empty_list_has_one_gap_at_its_start() {
    let gap = Flow::new(Vec::new(), LEFT).gap_at(Point::default(), LIST);
    assert_eq!(gap, Gap { index: 0, line: Line { axis: Axis::X, at: 299.0, across: LIST.y } });
}

#[test]
fn boxes_in_no_order_give_gaps_and_neighbours_in_range() {
    let mut random = Rng::with_seed(29);
    for _ in 0..2000 {
        let count = random.usize(1..8);
        let mut number =
            || random.choice([0.0, 5.0, 50.0, -20.0, f64::NAN, f64::INFINITY]).unwrap();
        let mut any_box = || Rect::from_fn(|_| Span { start: number(), end: number() });
        let flow = Flow::new((0..count).map(|_| any_box()).collect(), DOWN);
        assert!(flow.gap_at(Point::from_fn(|_| number()), LIST).index <= count);
        for arrow in [RIGHT, LEFT, DOWN, UP] {
            assert!(flow.neighbour(0, arrow).is_none_or(|item| item < count));
        }
    }
}
