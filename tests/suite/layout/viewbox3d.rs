use crate::support::*;

const SQUARE: &str = "width:20px;height:20px";

scenario!(
    projects_from_one_origin_with_a_live_camera,
    |knobs| view! {
        <Viewbox3D perspective=move || 200 * knobs.number.get() attr:style="width:400px;height:400px"
            rotate_y=move || if knobs.off.get() { 180.0 } else { 0.0 }>
            <div id="near" style={SQUARE} {..Viewbox3D::coordinates(0.0, 0.0, 100.0)}/>
            <div id="far" style={SQUARE} {..Viewbox3D::coordinates(0.0, 0.0, -200.0)}/>
            <div id="own" style=SQUARE style:transform="scale(2)" {..Viewbox3D::coordinates(50.0, 80.0, 0.0)}/>
        </Viewbox3D>
    },
    async |page| {
        page.assert_rect("#near", [180, 180, 40, 40]);
        page.assert_rect("#far", [195, 195, 10, 10]);
        page.assert_rect("#own", [230, 260, 40, 40]);
        assert_eq!(page.id_at(200.0, 200.0), "near");
        page.set(page.number, 2_usize).await;
        page.set(page.off, true).await;
        page.assert_rect("#far", [180, 180, 40, 40]);
        page.assert_rect("#own", [130, 260, 40, 40]);
        assert_eq!(page.id_at(200.0, 200.0), "far");
    }
);
