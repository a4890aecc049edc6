//! Incidents at banks, wallets and card schemes.

choices! {
    /// The stage of an incident.
    IncidentStatus { OPEN, UPDATE, RESOLVED }
    /// How badly payments are affected.
    IncidentImpact { HIGH, MEDIUM, LOW }
    /// Whether an incident was planned.
    IncidentType { SCHEDULED, UNSCHEDULED }
    /// The cards that an incident covers.
    IncidentCardType { CREDIT_CARD, DEBIT_CARD, ALL }
    /// The card schemes that an incident covers.
    IncidentCardScheme { MASTER, VISA, RUPAY, MAESTRO, AMEX, ALL }
}

shapes! {
    /// An incident and what it affects. The other fields are those of the older, flat alert,
    /// from which `incident` and `instruments` are filled in.
    HealthAlertData {
        incident: record(Incident) required,
        instruments: record(Instruments) = "{}",
        bank_name: text,
        card_type: text,
        health: text,
        incident_end_time: time,
        incident_id: id,
        incident_impact: text,
        incident_start_time: time,
        incident_type: text,
        is_resolved: bool,
        issuers: list(text),
        message: text,
        payment_gateway: text,
        payment_mode: text,
        scope: text,
    }
    /// An incident. Its id stays the same from opening to resolution.
    Incident {
        end_time: time,
        id: id required = "incident-0042",
        impact: choice(IncidentImpact) = "HIGH",
        message: text = "UPI payments from this bank are failing",
        start_time: time = "2026-03-02T11:00:00+05:30",
        status: choice(IncidentStatus) = "OPEN",
        r#type: choice(IncidentType) = "UNSCHEDULED",
    }
    /// The ways to pay that an incident affects.
    Instruments {
        upi: record(AffectedIssuers) = "{}",
        net_banking | netbanking: record(AffectedIssuers),
        wallet: record(AffectedIssuers),
        card: record(AffectedCards),
    }
    /// The affected banks or wallets. `All Banks` stands for every one.
    AffectedIssuers {
        issuers: list(text) = r#"["Canara Bank"]"#,
    }
    /// The affected cards.
    AffectedCards {
        r#type: choice(IncidentCardType) = "ALL",
        scheme: choice(IncidentCardScheme) = "ALL",
        issuers: list(text) = r#"["All Banks"]"#,
    }
}
