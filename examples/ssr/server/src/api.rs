//! The catalogue, as slow as a database would be.

use axum::http::StatusCode;
use ssr::Work;
use std::time::Duration;

const WORKS: [(&str, &str, u8, &str); 6] = [
    ("Spem in alium", "Thomas Tallis", 40, "Eight choirs of five pass the music round the room."),
    ("Ave verum corpus", "William Byrd", 4, "A quiet prayer that opens with a famous clash."),
    ("Sicut cervus", "Giovanni Palestrina", 4, "Each voice takes up the same long, calm line."),
    ("O magnum mysterium", "Tomás Luis de Victoria", 4, "Bare fifths lead to a dancing alleluia."),
    ("Jesu, meine Freude", "J. S. Bach", 5, "Eleven movements mirror each other around a fugue."),
    ("Locus iste", "Anton Bruckner", 4, "Three minutes of plain chords, and one bar of silence."),
];

/// The status and the JSON for a path under `/api`.
pub async fn answer(path: &str) -> (StatusCode, String) {
    tokio::time::sleep(Duration::from_millis(2)).await;
    let mut works = WORKS.into_iter().zip(1..).map(|((title, composer, voices, note), id)| Work {
        id,
        title: title.into(),
        composer: composer.into(),
        voices,
        note: note.into(),
    });
    let json = match path {
        "/api/works" => serde_json::to_string(&works.collect::<Vec<_>>()).ok(),
        _ => (works.find(|work| path == format!("/api/works/{}", work.id)))
            .and_then(|work| serde_json::to_string(&work).ok()),
    };
    json.map_or((StatusCode::NOT_FOUND, "null".into()), |json| (StatusCode::OK, json))
}
