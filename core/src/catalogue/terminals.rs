//! Offline terminals.

choices! {
    /// The state of an offline terminal.
    TerminalStatus { ACTIVE, PROVISIONALLY_ACTIVE, INACTIVE }
    /// The kind of an offline terminal.
    TerminalType { STOREFRONT, AGENT }
}

shapes! {
    /// An offline terminal whose status changed.
    TerminalStatusData {
        added_on: time = "2026-02-01T10:00:00",
        cf_terminal_id: id required = "4200",
        last_updated_on: time = "2026-03-02T11:04:05",
        terminal_id: reference = "42",
        terminal_name: text = "Front desk",
        terminal_phone: text = "9000000001",
        terminal_status: choice(TerminalStatus) = "ACTIVE",
        terminal_type: choice(TerminalType) = "STOREFRONT",
        review_remarks: text,
    }
}
