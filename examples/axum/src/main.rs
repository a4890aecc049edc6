//! Verifies each webhook, and runs it once by saving `event.key()` in the same transaction.

use axum::http::{HeaderMap, StatusCode};
use axum::{Router, body::Bytes, extract::State, routing::post};
use cashfree_webhooks::{Data, Event, Verifier};
use std::time::{Duration, SystemTime};
use std::{env, error::Error, sync::Arc};
use tokio_postgres::{Client, NoTls};

const TABLES: &str = "
    CREATE TABLE IF NOT EXISTS handled_events (key text PRIMARY KEY);
    CREATE TABLE IF NOT EXISTS payments (order_id text, paise bigint, currency text);";

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn Error>> {
    // A retry can keep its first timestamp, so the default of five minutes would refuse it.
    let verifier = Verifier::builder()
        .secret(&env::var("CASHFREE_WEBHOOK_SECRET")?)
        .tolerance(Some(Duration::from_secs(7 * 24 * 60 * 60)))
        .build()?;
    connect().await?.batch_execute(TABLES).await?;

    let app = Router::new().route("/webhook", post(webhook)).with_state(Arc::new(verifier));
    let port = env::var("PORT").map_or(Ok(8000), |port| port.parse())?;
    axum::serve(tokio::net::TcpListener::bind(("127.0.0.1", port)).await?, app).await?;
    Ok(())
}

async fn webhook(
    State(verifier): State<Arc<Verifier>>,
    headers: HeaderMap,
    body: Bytes,
) -> (StatusCode, &'static str) {
    let event = match verifier.verify(&body, &headers, SystemTime::now()) {
        Ok(event) => event,
        Err(error) => return (StatusCode::BAD_REQUEST, error.code().as_str()),
    };
    match handle_once(&event).await {
        Ok(code) => (StatusCode::OK, code),
        Err(error) => {
            eprintln!("{} failed: {error}", event.key());
            (StatusCode::INTERNAL_SERVER_ERROR, "handler_failed") // Cashfree will retry.
        }
    }
}

async fn handle_once(event: &Event) -> Result<&'static str, Box<dyn Error>> {
    let Data::PaymentSuccess(paid) = event.data() else { return Ok("ignored") };
    let currency = paid.payment().payment_currency().unwrap_or("INR");
    let paise = paid.payment().payment_amount().to_minor_units(currency)?;

    let mut client = connect().await?;
    let tx = client.transaction().await?;
    let remember = "INSERT INTO handled_events VALUES ($1) ON CONFLICT DO NOTHING";
    if tx.execute(remember, &[&event.key()]).await? == 0 {
        return Ok("duplicate");
    }
    let order_id = paid.order().order_id();
    tx.execute("INSERT INTO payments VALUES ($1, $2, $3)", &[&order_id, &paise, &currency]).await?;
    tx.commit().await?;
    Ok("handled")
}

/// A busy app would take a connection from its pool.
async fn connect() -> Result<Client, Box<dyn Error>> {
    let url = env::var("DATABASE_URL")?;
    let (client, connection) = tokio_postgres::connect(&url, NoTls).await?;
    tokio::spawn(connection);
    Ok(client)
}
