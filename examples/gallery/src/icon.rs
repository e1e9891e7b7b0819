//! An SVG sprite, and the component that shows one of its symbols.

use motet::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Glyph {
    Note,
    Spark,
    Shuffle,
    Plus,
    Cross,
    Layers,
    Clock,
    Window,
    Drop,
    Pen,
}

impl Glyph {
    /// Each with its outline, on a grid of 24.
    pub const ALL: [(Self, &str); 10] = [
        (
            Self::Note,
            "M9 18V5l11-2v13M9 18a3 3 0 1 1-6 0 3 3 0 0 1 6 0m11-2a3 3 0 1 1-6 0 3 3 0 0 1 6 0",
        ),
        (Self::Spark, "M12 3l2.5 6.5L21 12l-6.5 2.5L12 21l-2.5-6.5L3 12l6.5-2.5z"),
        (Self::Shuffle, "M3 7h4l9 10h5M3 17h4l9-10h5m-3-3l3 3-3 3m0 4l3 3-3 3"),
        (Self::Plus, "M12 5v14M5 12h14"),
        (Self::Cross, "M6 6l12 12M18 6L6 18"),
        (Self::Layers, "M12 4l9 5-9 5-9-5zM3 15l9 5 9-5"),
        (Self::Clock, "M12 7v5l3 2m6-2a9 9 0 1 1-18 0 9 9 0 0 1 18 0"),
        (Self::Window, "M3 5h18v14H3zM3 10h18"),
        (Self::Drop, "M12 3l5.5 7.5a6.5 6.5 0 1 1-11 0z"),
        (Self::Pen, "M4 20l1-5L16 4l4 4L9 19zM13 7l4 4"),
    ];

    fn id(self) -> String {
        format!("icon-{self:?}")
    }
}

component! {
    /// Defines the symbols. The page needs it once.
    pub Sprite {
        template {
            <svg aria-hidden="true">
                <symbol v-for={shape in Glyph::ALL} :id={shape.0.id()} viewBox="0 0 24 24">
                    <path :d={shape.1} />
                </symbol>
            </svg>
        }

        style scoped { "svg { display: none }" }
    }

    pub Icon {
        props { glyph: Glyph }

        template {
            <svg aria-hidden="true"><use :xlink:href={format!("#{}", glyph.id())} /></svg>
        }

        style scoped {
            "
            svg {
                flex: none;
                width: 1.1em;
                height: 1.1em;
                fill: none;
                stroke: currentColor;
                stroke-width: 2;
                stroke-linecap: round;
                stroke-linejoin: round;
            }
            "
        }
    }
}
