import { wordList } from "./word-list.js";

/** What else a broker or a bank writes about: trades, funds, bills and requests. A lone number in such a message is theirs. */
export const BUSINESS = wordList(`
  bought sold buy sell buying filled executed execution traded position* shares stock fund funds units loan interest
  cash limit ticket complaint claim cheque contract allot* earned owe due
  gekauft verkauft *kauf kauforder* *depot* guthaben anfrage* antrag* kredit* zinsen gekocht verkocht aanvraag* tegoed
  storting* opname köpt sålt köp ärende* uttag kjøp* solgt købt saksn* sagsn* innskudd* hævning* nosto* talletu* osto*
  achet* vendu* vente ordre demande dépôt retrait prêt solicitud* vendi* venta orden cobr* cargo ingreso* préstamo*
  recarga* rebut* solicitaç* ordem venda resgate* empréstimo* richiesta vendit* vendut* preliev* versament* ricarica
  cerere* ordinul vândut* cumpăr* depuner* retrager* încas* zleceni* wnios* zgłoszeni* kupn* sprzeda* pokyn* nákup* prodej*
  predaj* vklad* výběr* výber* žádost* žiados* zahtjev* zahtev* isplat* megbízás* kérelem* egyenleg*
  emir* emri* talep* talebi* başvuru* yatır* çekim* satış* rēķins rēķinu rēķina atlikum* pieteikum* sąskait* likut* paraišk* arve* jääk
  taotlus* lekë bilanc* fatur* kërkes* tiket penarikan setoran* tagihan* permintaan dana baki pengeluaran salio mkopo ankara
  lệnh khớp nạp_tiền rút_tiền tiền hóa_đơn yêu_cầu pera utang balanse kudi
  куплен* продан* продаж* сделк* угод* обращени* звернен* вывод* вклад* кредит* задолжен* поручени* депозит* үлдэгдэл*
  κατάθεσ* ανάληψ* εντολ* αίτημ* αίτησ* υπόλοιπ* մնացորդ* հայտ* ბალანს* ნაშთ* თანხ*
  *محفظ* *بیع *صفقة *قرض *أمر فروش* درخواست* قبض وام *הפקד* הופקד* *משיכה *פנייה *בקשת* *בקשה *קנייה *מכירה
  खरीद* बेच* शेयर* अनुरोध शिकायत शेष निकासी राशि रक्कम शिल्लक জমা টাকা* অনুরোধ જમા રૂપિય* ਜਮ੍ਹਾਂ ಜಮಾ ಹಣ* జమ డబ్బు* தொகை* இருப்பு*
  തുക* ซื้อ ขาย เงิน คำขอ 买入 卖出 買入 賣出 成交 委托 委託 还款 還款 充值 提现 凭证 账单 帳單 工单 約定 出金 請求 매수 매도 체결 접수 충전
`);
