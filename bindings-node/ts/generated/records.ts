// Generated from the core by `make generate`. Do not edit.
// An object literal for each shape lets the engine send values without their names.

export type MakeRecord = (read: (make?: MakeRecord) => unknown) => Record<string, unknown>;

const Order: MakeRecord = (read) => ({
  order_id: read(),
  order_amount: read(),
  order_currency: read(),
  order_tags: read(),
  order_note: read(),
});
const Upi: MakeRecord = (read) => ({
  channel: read(),
  upi_id: read(),
  upi_instrument: read(),
  upi_instrument_number: read(),
  upi_payer_ifsc: read(),
  upi_payer_account_number: read(),
});
const EmiDetails: MakeRecord = (read) => ({
  emi_amount: read(),
  emi_tenure: read(),
  emi_interest: read(),
});
const Card: MakeRecord = (read) => ({
  channel: read(),
  card_number: read(),
  card_network: read(),
  card_type: read(),
  card_sub_type: read(),
  card_country: read(),
  card_bank_name: read(),
  card_network_reference_id: read(),
  instrument_id: read(),
  par: read(),
  emi_details: read(EmiDetails),
});
const Netbanking: MakeRecord = (read) => ({
  channel: read(),
  netbanking_bank_code: read(),
  netbanking_bank_name: read(),
  netbanking_ifsc: read(),
  netbanking_account_number: read(),
});
const WalletApp: MakeRecord = (read) => ({
  channel: read(),
  upi_id: read(),
  provider: read(),
});
const CreditProvider: MakeRecord = (read) => ({
  channel: read(),
  provider: read(),
  phone: read(),
  emi_details: read(EmiDetails),
});
const VbaTransfer: MakeRecord = (read) => ({
  utr: read(),
  credit_ref_no: read(),
  remitter_account: read(),
  remitter_name: read(),
  remitter_ifsc: read(),
  email: read(),
  phone: read(),
  vaccount_id: read(),
  vaccount_number: read(),
});
const BankTransfer: MakeRecord = (read) => ({
  transfer_type: read(),
  bank: read(),
});
const PaymentMethod: MakeRecord = (read) => ({
  upi: read(Upi),
  card: read(Card),
  netbanking: read(Netbanking),
  app: read(WalletApp),
  emi: read(Card),
  cardless_emi: read(CreditProvider),
  pay_later: read(CreditProvider),
  vba_transfer: read(VbaTransfer),
  bank_transfer: read(BankTransfer),
});
const InternationalPayment: MakeRecord = (read) => ({
  international: read(),
});
const PaymentSurcharge: MakeRecord = (read) => ({
  payment_surcharge_service_charge: read(),
  payment_surcharge_service_tax: read(),
});
const PaymentAuthorization: MakeRecord = (read) => ({
  action: read(),
  status: read(),
  captured_amount: read(),
  start_time: read(),
  end_time: read(),
  approve_by: read(),
  action_reference: read(),
  action_time: read(),
});
const Payment: MakeRecord = (read) => ({
  cf_payment_id: read(),
  payment_status: read(),
  payment_amount: read(),
  payment_currency: read(),
  payment_message: read(),
  payment_time: read(),
  bank_reference: read(),
  auth_id: read(),
  payment_method: read(PaymentMethod),
  payment_group: read(),
  international_payment: read(InternationalPayment),
  payment_surcharge: read(PaymentSurcharge),
  is_captured: read(),
  authorization: read(PaymentAuthorization),
});
const CustomerDetails: MakeRecord = (read) => ({
  customer_name: read(),
  customer_id: read(),
  customer_email: read(),
  customer_phone: read(),
});
const PaymentGatewayDetails: MakeRecord = (read) => ({
  gateway_name: read(),
  gateway_order_id: read(),
  gateway_payment_id: read(),
  gateway_order_reference_id: read(),
  gateway_settlement: read(),
  gateway_status_code: read(),
  gateway_reference_name: read(),
});
const OfferMeta: MakeRecord = (read) => ({
  offer_title: read(),
  offer_description: read(),
  offer_code: read(),
  offer_start_time: read(),
  offer_end_time: read(),
});
const OfferRedemption: MakeRecord = (read) => ({
  redemption_status: read(),
  discount_amount: read(),
  cashback_amount: read(),
});
const Offer: MakeRecord = (read) => ({
  offer_id: read(),
  offer_type: read(),
  offer_meta: read(OfferMeta),
  offer_redemption: read(OfferRedemption),
});
const TerminalDetails: MakeRecord = (read) => ({
  cf_terminal_id: read(),
  terminal_phone: read(),
});
const ErrorDetails: MakeRecord = (read) => ({
  error_code: read(),
  error_description: read(),
  error_reason: read(),
  error_source: read(),
  error_code_raw: read(),
  error_description_raw: read(),
  error_subcode_raw: read(),
});
const ChargesDetails: MakeRecord = (read) => ({
  service_charge: read(),
  service_tax: read(),
  settlement_amount: read(),
  settlement_currency: read(),
  service_charge_discount: read(),
});
const PaymentData: MakeRecord = (read) => ({
  order: read(Order),
  payment: read(Payment),
  customer_details: read(CustomerDetails),
  payment_gateway_details: read(PaymentGatewayDetails),
  payment_offers: read(Offer),
  terminal_details: read(TerminalDetails),
  error_details: read(ErrorDetails),
  charges_details: read(ChargesDetails),
});
const RefundSplit: MakeRecord = (read) => ({
  merchant_vendor_id: read(),
  amount: read(),
  percentage: read(),
});
const Refund: MakeRecord = (read) => ({
  cf_refund_id: read(),
  cf_payment_id: read(),
  refund_id: read(),
  order_id: read(),
  refund_amount: read(),
  refund_currency: read(),
  entity: read(),
  refund_type: read(),
  refund_arn: read(),
  refund_status: read(),
  status_description: read(),
  created_at: read(),
  processed_at: read(),
  refund_charge: read(),
  refund_note: read(),
  refund_splits: read(RefundSplit),
  metadata: read(),
  refund_mode: read(),
  requested_speed: read(),
  processed_speed: read(),
  service_charge: read(),
  service_tax: read(),
  forex_conversion_handling_charge: read(),
  forex_conversion_handling_tax: read(),
  forex_conversion_rate: read(),
  charges_currency: read(),
  terminal_details: read(TerminalDetails),
});
const RefundData: MakeRecord = (read) => ({
  refund: read(Refund),
  terminal_details: read(TerminalDetails),
});
const AutoRefund: MakeRecord = (read) => ({
  event: read(),
  cf_refund_id: read(),
  cf_payment_id: read(),
  bank_reference: read(),
  order_id: read(),
  refund_amount: read(),
  refund_currency: read(),
  refund_type: read(),
  refund_arn: read(),
  refund_status: read(),
  status_description: read(),
  refund_reason: read(),
  created_at: read(),
  processed_at: read(),
  refund_charge: read(),
  refund_splits: read(RefundSplit),
  metadata: read(),
  forex_conversion_handling_charge: read(),
  forex_conversion_handling_tax: read(),
  forex_conversion_rate: read(),
  charges_currency: read(),
});
const AutoRefundData: MakeRecord = (read) => ({
  auto_refund: read(AutoRefund),
  terminal_details: read(TerminalDetails),
});
const Settlement: MakeRecord = (read) => ({
  adjustment: read(),
  amount_settled: read(),
  payment_amount: read(),
  payment_from: read(),
  payment_till: read(),
  reason: read(),
  service_charge: read(),
  service_tax: read(),
  settled_on: read(),
  settlement_type: read(),
  settlement_amount: read(),
  settlement_id: read(),
  settlement_initiated_on: read(),
  status: read(),
  utr: read(),
  settlement_charge: read(),
  settlement_tax: read(),
  remarks: read(),
  forex_conversion_handling_charge: read(),
  forex_conversion_handling_tax: read(),
  forex_conversion_rate: read(),
  charges_currency: read(),
});
const SettlementData: MakeRecord = (read) => ({
  settlement: read(Settlement),
});
const Dispute: MakeRecord = (read) => ({
  dispute_id: read(),
  dispute_type: read(),
  reason_code: read(),
  reason_description: read(),
  dispute_amount: read(),
  dispute_amount_currency: read(),
  created_at: read(),
  updated_at: read(),
  respond_by: read(),
  resolved_at: read(),
  dispute_status: read(),
  cf_dispute_remarks: read(),
  dispute_update: read(),
  dispute_action_on: read(),
});
const DisputedOrder: MakeRecord = (read) => ({
  order_id: read(),
  order_amount: read(),
  order_currency: read(),
  cf_payment_id: read(),
  payment_amount: read(),
  payment_currency: read(),
});
const DisputeData: MakeRecord = (read) => ({
  dispute: read(Dispute),
  order_details: read(DisputedOrder),
  customer_details: read(CustomerDetails),
  terminal_details: read(TerminalDetails),
});
const LinkMeta: MakeRecord = (read) => ({
  notify_url: read(),
});
const LinkNotify: MakeRecord = (read) => ({
  send_sms: read(),
  send_email: read(),
});
const LinkOrder: MakeRecord = (read) => ({
  order_amount: read(),
  order_id: read(),
  order_expiry_time: read(),
  order_hash: read(),
  transaction_id: read(),
  transaction_status: read(),
  transaction_amount: read(),
});
const PaymentLinkData: MakeRecord = (read) => ({
  cf_link_id: read(),
  link_id: read(),
  link_status: read(),
  link_currency: read(),
  link_amount: read(),
  link_amount_paid: read(),
  link_partial_payments: read(),
  link_minimum_partial_amount: read(),
  link_purpose: read(),
  link_created_at: read(),
  customer_details: read(CustomerDetails),
  link_meta: read(LinkMeta),
  link_url: read(),
  link_expiry_time: read(),
  link_notes: read(),
  link_auto_reminders: read(),
  link_notify: read(LinkNotify),
  order: read(LinkOrder),
});
const PaymentForm: MakeRecord = (read) => ({
  form_id: read(),
  cf_form_id: read(),
  form_url: read(),
  form_currency: read(),
});
const FormAnswer: MakeRecord = (read) => ({
  title: read(),
  value: read(),
});
const FormCustomer: MakeRecord = (read) => ({
  customer_phone: read(),
  customer_email: read(),
  customer_name: read(),
  customer_fields: read(FormAnswer),
});
const FormAmount: MakeRecord = (read) => ({
  title: read(),
  value: read(),
  quantity: read(),
  selectedoption: read(),
});
const FormOrder: MakeRecord = (read) => ({
  order_amount: read(),
  order_id: read(),
  order_status: read(),
  transaction_id: read(),
  customer_details: read(FormCustomer),
  amount_details: read(FormAmount),
});
const PaymentFormData: MakeRecord = (read) => ({
  form: read(PaymentForm),
  order: read(FormOrder),
});
const InstrumentMeta: MakeRecord = (read) => ({
  card_network: read(),
  card_bank_name: read(),
  card_country: read(),
  card_type: read(),
  sub_type: read(),
  card_par: read(),
  card_token_details: read(),
  card_token_type: read(),
});
const SavedInstrument: MakeRecord = (read) => ({
  customer_id: read(),
  afa_reference: read(),
  instrument_id: read(),
  instrument_type: read(),
  instrument_uid: read(),
  instrument_display: read(),
  instrument_status: read(),
  added_at: read(),
  instrument_meta: read(InstrumentMeta),
});
const InstrumentData: MakeRecord = (read) => ({
  instrument: read(SavedInstrument),
  error_details: read(ErrorDetails),
});
const TerminalStatusData: MakeRecord = (read) => ({
  added_on: read(),
  cf_terminal_id: read(),
  last_updated_on: read(),
  terminal_id: read(),
  terminal_name: read(),
  terminal_phone: read(),
  terminal_status: read(),
  terminal_type: read(),
  review_remarks: read(),
});
const VendorSettlement: MakeRecord = (read) => ({
  settlement_id: read(),
  status: read(),
  utr: read(),
  payment_amount: read(),
  settlement_initiated_on: read(),
  settled_on: read(),
  reason: read(),
  adjustment: read(),
  settlement_amount: read(),
  service_charge: read(),
  service_tax: read(),
  amount_settled: read(),
  payment_from: read(),
  payment_till: read(),
  vendor_id: read(),
  vendor_transaction_amount: read(),
  account_mode: read(),
  settled_orders_count: read(),
  settlement_type: read(),
  account_number: read(),
  ifsc: read(),
  vpa: read(),
});
const VendorSettlementData: MakeRecord = (read) => ({
  settlement: read(VendorSettlement),
});
const VendorStatusData: MakeRecord = (read) => ({
  merchant_id: read(),
  merchant_vendor_id: read(),
  email: read(),
  updated_status: read(),
  past_status: read(),
  account_holder: read(),
  phone: read(),
  name: read(),
  product_type: read(),
  max_split: read(),
  account_number: read(),
  ifsc: read(),
  dashboard_access: read(),
  vpa: read(),
  account_type: read(),
  business_type: read(),
  updated_by: read(),
  document_status: read(),
});
const Incident: MakeRecord = (read) => ({
  end_time: read(),
  id: read(),
  impact: read(),
  message: read(),
  start_time: read(),
  status: read(),
  type: read(),
});
const AffectedIssuers: MakeRecord = (read) => ({
  issuers: read(),
});
const AffectedCards: MakeRecord = (read) => ({
  type: read(),
  scheme: read(),
  issuers: read(),
});
const Instruments: MakeRecord = (read) => ({
  upi: read(AffectedIssuers),
  net_banking: read(AffectedIssuers),
  wallet: read(AffectedIssuers),
  card: read(AffectedCards),
});
const HealthAlertData: MakeRecord = (read) => ({
  incident: read(Incident),
  instruments: read(Instruments),
  bank_name: read(),
  card_type: read(),
  health: read(),
  incident_end_time: read(),
  incident_id: read(),
  incident_impact: read(),
  incident_start_time: read(),
  incident_type: read(),
  is_resolved: read(),
  issuers: read(),
  message: read(),
  payment_gateway: read(),
  payment_mode: read(),
  scope: read(),
});
const RequiredDetail: MakeRecord = (read) => ({
  doc_name: read(),
  doc_type: read(),
  doc_status: read(),
  remarks: read(),
});
const PaymentVerificationData: MakeRecord = (read) => ({
  order_id: read(),
  cf_payment_id: read(),
  payment_status: read(),
  payment_verification_status: read(),
  payment_verification_expiry: read(),
  remarks: read(),
  required_details: read(RequiredDetail),
});
const ForeignCurrencyDetails: MakeRecord = (read) => ({
  settlement_amount_fcy: read(),
  settlement_currency: read(),
  settlement_forex_rate: read(),
});
const IcaSettlementData: MakeRecord = (read) => ({
  adjustment_amount_inr: read(),
  collection_amount_inr: read(),
  initiated_on: read(),
  payment_from: read(),
  payment_till: read(),
  service_charge_inr: read(),
  service_tax_inr: read(),
  settled_on: read(),
  settlement_amount_inr: read(),
  settlement_charges_inr: read(),
  settlement_foreign_currency_details: read(ForeignCurrencyDetails),
  settlement_id: read(),
  cf_ica_settlement_id: read(),
  settlement_tax_inr: read(),
  settlement_utr: read(),
  status: read(),
});
const SubscriptionDetails: MakeRecord = (read) => ({
  cf_subscription_id: read(),
  subscription_id: read(),
  subscription_status: read(),
  subscription_expiry_time: read(),
  subscription_first_charge_time: read(),
  subscription_tags: read(),
  next_schedule_date: read(),
});
const PlanDetails: MakeRecord = (read) => ({
  plan_id: read(),
  plan_name: read(),
  plan_type: read(),
  plan_max_cycles: read(),
  plan_recurring_amount: read(),
  plan_max_amount: read(),
  plan_interval_type: read(),
  plan_intervals: read(),
  plan_currency: read(),
  plan_note: read(),
  plan_status: read(),
});
const Nach: MakeRecord = (read) => ({
  channel: read(),
  auth_mode: read(),
  account_type: read(),
  account_number: read(),
  account_ifsc: read(),
  account_holder_name: read(),
  account_bank_code: read(),
  mandate_creation_date: read(),
  mandate_start_date: read(),
});
const MandateMethod: MakeRecord = (read) => ({
  upi: read(Upi),
  enach: read(Nach),
  pnach: read(Nach),
  card: read(Card),
});
const AuthorizationDetails: MakeRecord = (read) => ({
  authorization_amount: read(),
  authorization_amount_refund: read(),
  approve_by_time: read(),
  authorization_reference: read(),
  authorization_time: read(),
  authorization_status: read(),
  payment_id: read(),
  payment_method: read(MandateMethod),
  payment_group: read(),
  instrument_id: read(),
});
const SubscriptionGatewayDetails: MakeRecord = (read) => ({
  gateway_name: read(),
  gateway_subscription_id: read(),
  gateway_payment_id: read(),
  gateway_plan_id: read(),
  gateway_auth_id: read(),
  gateway_refund_id: read(),
});
const SubscriptionStatusData: MakeRecord = (read) => ({
  subscription_details: read(SubscriptionDetails),
  customer_details: read(CustomerDetails),
  plan_details: read(PlanDetails),
  authorization_details: read(AuthorizationDetails),
  payment_gateway_details: read(SubscriptionGatewayDetails),
});
const SubscriptionSummary: MakeRecord = (read) => ({
  cf_subscription_id: read(),
  subscription_id: read(),
  subscription_status: read(),
  subscription_expiry_time: read(),
  subscription_first_charge_time: read(),
  subscription_tags: read(),
  next_schedule_date: read(),
});
const FailureDetails: MakeRecord = (read) => ({
  failure_reason: read(),
  failure_error_code: read(),
  failure_sub_error_code: read(),
});
const SubscriptionPaymentData: MakeRecord = (read) => ({
  payment_id: read(),
  cf_payment_id: read(),
  cf_txn_id: read(),
  cf_order_id: read(),
  subscription_id: read(),
  cf_subscription_id: read(),
  payment_type: read(),
  subscription_details: read(SubscriptionSummary),
  authorization_details: read(AuthorizationDetails),
  payment_amount: read(),
  payment_currency: read(),
  payment_schedule_date: read(),
  payment_initiated_date: read(),
  payment_remarks: read(),
  retry_attempts: read(),
  failure_details: read(FailureDetails),
  payment_status: read(),
  payment_gateway_details: read(SubscriptionGatewayDetails),
});
const SubscriptionRefundData: MakeRecord = (read) => ({
  payment_id: read(),
  cf_payment_id: read(),
  refund_id: read(),
  cf_refund_id: read(),
  refund_amount: read(),
  refund_speed: read(),
  refund_note: read(),
  refund_status: read(),
  failure_details: read(FailureDetails),
  refund_gateway_details: read(SubscriptionGatewayDetails),
  payment_gateway_details: read(SubscriptionGatewayDetails),
});
const CardExpiryData: MakeRecord = (read) => ({
  subscription_status_webhook: read(SubscriptionStatusData),
  card_expiry_date: read(),
});
const ControlledNotificationData: MakeRecord = (read) => ({
  cf_notification_id: read(),
  cf_order_id: read(),
  cf_payment_id: read(),
  cf_subscription_id: read(),
  cf_txn_id: read(),
  notification_attempted_time: read(),
  notification_completed_time: read(),
  notification_failure_details: read(FailureDetails),
  notification_id: read(),
  notification_initiated_time: read(),
  notification_status: read(),
  payment_amount: read(),
  payment_id: read(),
  payment_remarks: read(),
  payment_status: read(),
  subscription_id: read(),
});
const ControlledExecutionData: MakeRecord = (read) => ({
  cf_execution_id: read(),
  cf_order_id: read(),
  cf_payment_id: read(),
  cf_subscription_id: read(),
  cf_txn_id: read(),
  execution_attempted_time: read(),
  execution_completed_time: read(),
  execution_id: read(),
  execution_initiated_time: read(),
  execution_status: read(),
  failure_details: read(FailureDetails),
  payment_amount: read(),
  payment_id: read(),
  payment_remarks: read(),
  payment_status: read(),
  subscription_id: read(),
});
const TestObject: MakeRecord = (read) => ({
  test_key: read(),
});
const PingData: MakeRecord = (read) => ({
  test_object: read(TestObject),
});
const OnboardingData: MakeRecord = (read) => ({
  merchant_id: read(),
  merchant_name: read(),
  created_at: read(),
  onboarding_status: read(),
});
const PartnerMerchant: MakeRecord = (read) => ({
  merchant_id: read(),
});
const InternationalCollectionData: MakeRecord = (read) => ({
  amount: read(),
  currency: read(),
  cms_profile_id: read(),
  merchant: read(PartnerMerchant),
  payment_time: read(),
  reference_id: read(),
  remarks: read(),
  remitter_account: read(),
  remitter_address: read(),
  remitter_bic: read(),
  remitter_country: read(),
  remitter_name: read(),
  remitter_routing_code: read(),
  status: read(),
  utr: read(),
  updated_status_time: read(),
  v_account_id: read(),
  v_account_number: read(),
  reason: read(),
  payment_rail: read(),
});
const BeneficiaryInstrument: MakeRecord = (read) => ({
  bank_account_number: read(),
  bank_ifsc: read(),
  vpa: read(),
});
const BeneficiaryDetails: MakeRecord = (read) => ({
  beneficiary_id: read(),
  beneficiary_instrument_details: read(BeneficiaryInstrument),
});
const TransferData: MakeRecord = (read) => ({
  transfer_id: read(),
  cf_transfer_id: read(),
  status: read(),
  status_code: read(),
  status_description: read(),
  beneficiary_details: read(BeneficiaryDetails),
  transfer_amount: read(),
  transfer_service_charge: read(),
  transfer_service_tax: read(),
  transfer_mode: read(),
  transfer_utr: read(),
  fundsource_id: read(),
  added_on: read(),
  updated_on: read(),
});
const BulkTransferData: MakeRecord = (read) => ({
  batch_transfer_id: read(),
  cf_batch_transfer_id: read(),
  status: read(),
});
const CreditConfirmationData: MakeRecord = (read) => ({
  ledger_balance: read(),
  amount: read(),
  utr: read(),
});
const LowBalanceData: MakeRecord = (read) => ({
  current_balance: read(),
  alert_time: read(),
});
const TransferV1Data: MakeRecord = (read) => ({
  transfer_id: read(),
  reference_id: read(),
  acknowledged: read(),
  event_time: read(),
  utr: read(),
  reason: read(),
});
const CashgramData: MakeRecord = (read) => ({
  cashgram_id: read(),
  reference_id: read(),
  event_time: read(),
  utr: read(),
  reason: read(),
});
const BankAccountData: MakeRecord = (read) => ({
  reference_id: read(),
  user_id: read(),
  name_at_bank: read(),
  amount_deposited: read(),
  bank_name: read(),
  utr: read(),
  name_match_score: read(),
  name_match_result: read(),
  account_status: read(),
  account_status_code: read(),
});
const PennyDropData: MakeRecord = (read) => ({
  bank_account: read(),
  ifsc: read(),
  upi: read(),
  name_at_bank: read(),
  verification_id: read(),
  ref_id: read(),
  utr: read(),
  status: read(),
  name_match_score: read(),
  name_match_result: read(),
  added_on: read(),
  processed_on: read(),
  penny_collected_on: read(),
  reversal_status: read(),
  account_type: read(),
});
const DigilockerUser: MakeRecord = (read) => ({
  name: read(),
  dob: read(),
  gender: read(),
  eaadhaar: read(),
  mobile: read(),
});
const DigilockerData: MakeRecord = (read) => ({
  user_details: read(DigilockerUser),
  status: read(),
  document_requested: read(),
  document_consent: read(),
  document_consent_validity: read(),
  verification_id: read(),
  reference_id: read(),
});
const Signer: MakeRecord = (read) => ({
  name: read(),
  status: read(),
  is_notified: read(),
});
const EsignData: MakeRecord = (read) => ({
  status: read(),
  reference_id: read(),
  verification_id: read(),
  document_id: read(),
  signers: read(Signer),
  signed_doc_url: read(),
});
const KycStep: MakeRecord = (read) => ({
  reference_id: read(),
  type: read(),
  status: read(),
});
const KycLinkData: MakeRecord = (read) => ({
  name: read(),
  phone: read(),
  email: read(),
  verification_id: read(),
  reference_id: read(),
  link_expiry: read(),
  form_link: read(),
  form_status: read(),
  verification_details: read(KycStep),
});
const ConsentData: MakeRecord = (read) => ({
  status: read(),
  consent_verification_id: read(),
});
const VideoKycData: MakeRecord = (read) => ({
  verification_id: read(),
  reference_id: read(),
  user_reference_id: read(),
  user_id: read(),
  status: read(),
  sub_status: read(),
  vkyc_link: read(),
  link_expiry: read(),
  recording_link: read(),
  meeting_schedule: read(),
});
const SubWallet: MakeRecord = (read) => ({
  cf_sub_wallet_id: read(),
  name: read(),
  type: read(),
  status: read(),
  balance: read(),
});
const GiftCode: MakeRecord = (read) => ({
  code: read(),
  value: read(),
  expiry: read(),
});
const WalletCreditData: MakeRecord = (read) => ({
  credit_id: read(),
  cf_credit_id: read(),
  wallet_id: read(),
  user_id: read(),
  amount: read(),
  sub_wallet: read(SubWallet),
  issued_gift_code: read(GiftCode),
  status: read(),
  remarks: read(),
  initiated_at: read(),
  processed_at: read(),
});
const WalletTransferData: MakeRecord = (read) => ({
  user_id: read(),
  wallet_id: read(),
  transfer_id: read(),
});
const BaasTransfer: MakeRecord = (read) => ({
  customer_id: read(),
  transfer_id: read(),
  instrument_id: read(),
  bank_reference_number: read(),
});
const BaasTransferData: MakeRecord = (read) => ({
  transfer: read(BaasTransfer),
});
const AmountCollectedData: MakeRecord = (read) => ({
  amount: read(),
  v_account_id: read(),
  virtual_vpa_id: read(),
  is_vpa: read(),
  v_account_number: read(),
  email: read(),
  phone: read(),
  reference_id: read(),
  utr: read(),
  credit_ref_no: read(),
  remitter_account: read(),
  remitter_name: read(),
  remitter_vpa: read(),
  payment_time: read(),
  transfer_type: read(),
});
const CollectionRejectedData: MakeRecord = (read) => ({
  v_account_id: read(),
  reason: read(),
});
const SubscriptionV1StatusData: MakeRecord = (read) => ({
  cf_merchant_id: read(),
  cf_sub_reference_id: read(),
  cf_status: read(),
  cf_last_status: read(),
  cf_subscription_id: read(),
  cf_event_time: read(),
});
const SubscriptionV1PaymentData: MakeRecord = (read) => ({
  cf_merchant_id: read(),
  cf_sub_reference_id: read(),
  cf_order_id: read(),
  cf_payment_id: read(),
  cf_amount: read(),
  cf_subscription_id: read(),
  cf_merchant_txn_id: read(),
  cf_reference_id: read(),
  cf_retry_attempts: read(),
  cf_reasons: read(),
  cf_event_time: read(),
});
const SubscriptionV1AuthData: MakeRecord = (read) => ({
  cf_merchant_id: read(),
  cf_sub_reference_id: read(),
  cf_subscription_status: read(),
  cf_auth_status: read(),
  cf_auth_timestamp: read(),
  cf_auth_failure_reason: read(),
  cf_event_time: read(),
});
const SubscriptionReturnData: MakeRecord = (read) => ({
  cf_sub_reference_id: read(),
  cf_subscription_id: read(),
  cf_auth_amount: read(),
  cf_reference_id: read(),
  cf_status: read(),
  cf_message: read(),
  cf_umrn: read(),
  cf_checkout_status: read(),
  cf_mode: read(),
  cf_subscription_payment_id: read(),
  cf_umn: read(),
});
const PaymentNotificationData: MakeRecord = (read) => ({
  order_id: read(),
  order_amount: read(),
  reference_id: read(),
  tx_status: read(),
  payment_mode: read(),
  tx_msg: read(),
  tx_time: read(),
});

export const EVENT_RECORDS: readonly (readonly [string, MakeRecord])[] = [
  ["PAYMENT_SUCCESS_WEBHOOK", PaymentData],
  ["PAYMENT_PENDING", PaymentData],
  ["PAYMENT_FAILED_WEBHOOK", PaymentData],
  ["PAYMENT_USER_DROPPED_WEBHOOK", PaymentData],
  ["PAYMENT_CHARGES_WEBHOOK", PaymentData],
  ["REFUND_STATUS_WEBHOOK", RefundData],
  ["AUTO_REFUND_STATUS_WEBHOOK", AutoRefundData],
  ["SETTLEMENT_INITIATED", SettlementData],
  ["SETTLEMENT_SUCCESS", SettlementData],
  ["SETTLEMENT_FAILED", SettlementData],
  ["SETTLEMENT_REVERSED", SettlementData],
  ["DISPUTE_CREATED", DisputeData],
  ["DISPUTE_UPDATED", DisputeData],
  ["DISPUTE_CLOSED", DisputeData],
  ["PAYMENT_LINK_EVENT", PaymentLinkData],
  ["PAYMENT_FORM_ORDER_WEBHOOK", PaymentFormData],
  ["INSTRUMENT_ACTIVE_WEBHOOK", InstrumentData],
  ["INSTRUMENT_FAILED_WEBHOOK", InstrumentData],
  ["TERMINAL_STATUS_UPDATE", TerminalStatusData],
  ["VENDOR_SETTLEMENT_INITIATED", VendorSettlementData],
  ["VENDOR_SETTLEMENT_SUCCESS", VendorSettlementData],
  ["VENDOR_SETTLEMENT_FAILED", VendorSettlementData],
  ["VENDOR_SETTLEMENT_REVERSED", VendorSettlementData],
  ["VENDOR_STATUS_UPDATE", VendorStatusData],
  ["HEALTH_ALERT", HealthAlertData],
  ["PAYMENT_VERIFICATION_UPDATE", PaymentVerificationData],
  ["ICA_SETTLEMENT_UPDATE", IcaSettlementData],
  ["SUBSCRIPTION_STATUS_CHANGED", SubscriptionStatusData],
  ["SUBSCRIPTION_AUTH_STATUS", SubscriptionPaymentData],
  ["SUBSCRIPTION_PAYMENT_NOTIFICATION_INITIATED", SubscriptionPaymentData],
  ["SUBSCRIPTION_PAYMENT_SUCCESS", SubscriptionPaymentData],
  ["SUBSCRIPTION_PAYMENT_FAILED", SubscriptionPaymentData],
  ["SUBSCRIPTION_PAYMENT_CANCELLED", SubscriptionPaymentData],
  ["SUBSCRIPTION_REFUND_STATUS", SubscriptionRefundData],
  ["SUBSCRIPTION_CARD_EXPIRY_REMINDER", CardExpiryData],
  ["SUBSCRIPTION_CONTROLLED_NOTIFICATION_STATUS", ControlledNotificationData],
  ["SUBSCRIPTION_CONTROLLED_EXECUTION_STATUS", ControlledExecutionData],
  ["WEBHOOK", PingData],
  ["MERCHANT_ONBOARDING_STATUS", OnboardingData],
  ["INTERNATIONAL_PAYMENT_COLLECTED", InternationalCollectionData],
  ["INTERNATIONAL_PAYMENT_BLOCKED", InternationalCollectionData],
  ["INTERNATIONAL_PAYMENT_AWAITING_DETAILS", InternationalCollectionData],
  ["INR_SETTLEMENT_INITIATED", InternationalCollectionData],
  ["TRANSFER_ACKNOWLEDGED", TransferData],
  ["TRANSFER_SUCCESS", TransferData],
  ["TRANSFER_FAILED", TransferData],
  ["TRANSFER_REVERSED", TransferData],
  ["TRANSFER_REJECTED", TransferData],
  ["BULK_TRANSFER_REJECTED", BulkTransferData],
  ["CREDIT_CONFIRMATION", CreditConfirmationData],
  ["LOW_BALANCE_ALERT", LowBalanceData],
  ["TRANSFER_SUCCESS", TransferV1Data],
  ["TRANSFER_FAILED", TransferV1Data],
  ["TRANSFER_REVERSED", TransferV1Data],
  ["TRANSFER_ACKNOWLEDGED", TransferV1Data],
  ["TRANSFER_REJECTED", TransferV1Data],
  ["TRANSFER_APPROVED", TransferV1Data],
  ["CREDIT_CONFIRMATION", CreditConfirmationData],
  ["LOW_BALANCE_ALERT", LowBalanceData],
  ["CASHGRAM_REDEEMED", CashgramData],
  ["CASHGRAM_TRANSFER_REVERSAL", CashgramData],
  ["CASHGRAM_EXPIRED", CashgramData],
  ["BANK_ACCOUNT_VERIFICATION_SUCCESS", BankAccountData],
  ["BANK_ACCOUNT_VERIFICATION_REJECTED", BankAccountData],
  ["BANK_ACCOUNT_VERIFICATION_FAILED", BankAccountData],
  ["RPD_BANK_ACCOUNT_VERIFICATION_SUCCESS", PennyDropData],
  ["RPD_BANK_ACCOUNT_VERIFICATION_EXPIRED", PennyDropData],
  ["RPD_BANK_ACCOUNT_VERIFICATION_FAILURE", PennyDropData],
  ["DIGILOCKER_VERIFICATION_SUCCESS", DigilockerData],
  ["DIGILOCKER_VERIFICATION_LINK_EXPIRED", DigilockerData],
  ["DIGILOCKER_VERIFICATION_CONSENT_DENIED", DigilockerData],
  ["DIGILOCKER_VERIFICATION_CONSENT_EXPIRED", DigilockerData],
  ["DIGILOCKER_VERIFICATION_FAILURE", DigilockerData],
  ["ESIGN_VERIFICATION_SUCCESS", EsignData],
  ["ESIGN_VERIFICATION_FAILURE", EsignData],
  ["ESIGN_VERIFICATION_EXPIRED", EsignData],
  ["KYC_LINK_ACTION_PERFORMED", KycLinkData],
  ["KYC_LINK_SUCCESS", KycLinkData],
  ["KYC_LINK_EXPIRED", KycLinkData],
  ["AA_CONSENT_VERIFICATION_SUCCESS", ConsentData],
  ["AA_CONSENT_VERIFICATION_PAUSED", ConsentData],
  ["AA_CONSENT_VERIFICATION_REVOKED", ConsentData],
  ["AA_CONSENT_VERIFICATION_REJECTED", ConsentData],
  ["AA_CONSENT_VERIFICATION_EXPIRED", ConsentData],
  ["VKYC_USER_LINK_GENERATED", VideoKycData],
  ["VKYC_USER_LINK_EXPIRED", VideoKycData],
  ["VKYC_USER_AADHAAR_VERIFIED", VideoKycData],
  ["VKYC_USER_CALL_SCHEDULED", VideoKycData],
  ["VKYC_USER_PRECHECK_FAILED", VideoKycData],
  ["VKYC_USER_CALL_QUEUED", VideoKycData],
  ["VKYC_USER_CALL_STARTED", VideoKycData],
  ["VKYC_USER_DROPOFF_FROM_CALL", VideoKycData],
  ["VKYC_USER_CALL_COMPLETED", VideoKycData],
  ["VKYC_AUDITOR_REVIEW_COMPLETED", VideoKycData],
  ["PPI_CREDIT_SUCCESS", WalletCreditData],
  ["PPI_TRANSFER_SUCCESS", WalletTransferData],
  ["PPI_TRANSFER_FAILED", WalletTransferData],
  ["PPI_TRANSFER_REVERSED", WalletTransferData],
  ["PPI_TRANSFER_REJECTED", WalletTransferData],
  ["TRANSFER_SUCCESS", BaasTransferData],
  ["AMOUNT_COLLECTED", AmountCollectedData],
  ["TRANSFER_REJECTED", CollectionRejectedData],
  ["SUBSCRIPTION_STATUS_CHANGE", SubscriptionV1StatusData],
  ["SUBSCRIPTION_NEW_PAYMENT", SubscriptionV1PaymentData],
  ["SUBSCRIPTION_PAYMENT_DECLINED", SubscriptionV1PaymentData],
  ["SUBSCRIPTION_AUTH_STATUS", SubscriptionV1AuthData],
  ["SUBSCRIPTION_RETURN", SubscriptionReturnData],
  ["PAYMENT_NOTIFICATION", PaymentNotificationData],
];
