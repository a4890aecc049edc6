//! The reading of any authentic body, under every source.

#![no_main]

use cashfree_webhooks::incident::{Filter, Instrument};
use cashfree_webhooks::{Data, ErrorCode, Source};
use cashfree_webhooks_fuzz::{check_event, read};

libfuzzer_sys::fuzz_target!(|body: &[u8]| {
    for source in Source::ALL {
        let event = match read(*source, body) {
            Ok(event) => event,
            Err(error) => {
                assert_eq!(error.code(), ErrorCode::InvalidBody);
                continue;
            }
        };
        check_event(&event, body);
        if let Data::HealthAlert(alert) = event.data() {
            let narrow = Filter { issuer: Some("Axis Bank"), ..Filter::default() };
            for instrument in Instrument::ALL {
                let affects = |filter| alert.affects(*instrument, filter);
                assert!(affects(Filter::default()) || !affects(narrow));
            }
        }
    }
});
