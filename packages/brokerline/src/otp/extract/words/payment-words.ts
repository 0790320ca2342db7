import { wordList } from "./word-list.js";

/** Names for a movement of money. A code may be sent to approve one, so alone they rule out only a number with no name. */
export const PAYMENT = wordList(`
  payment* paid purchase* transfer* deposit* withdraw* charged debit* credited spent salary dividend* txn transaction*
  wire autopay bill remittance payout refund* margin fee abono* lastschrift* lasku* greiðsl* innborg* įmok* iemaks* laek*
  pages* taliad* íocaíocht ödəniş* mədaxil* to'lov* төлөм* төлбөр* гүйлгээ* шот* аударым* ჩარიცხვ* փոխանց* ክፍያ
  دفعت* دفعة *معاملة العملية عملية تراکنش جمع_ہو வரவு* செலுத்த* ಪಾವತಿ* പേയ്മെന്റ* ચુકવણી* ਭੁਗਤਾਨ भुक्तानी ගෙවීම* ទូទាត់
  incasso betaal* boleto* ricarica recarga* fatura* ödendi dépôt retrait versament* storting* vklad* κατάθεσ* 还款 充值
  upi neft imps atm top-up *zahlung* bezahlt *überweisung* abgebucht gutschrift* *betaling* betaald *betalning* *maksu*
  overschrijving overføring överföring insättning paiement* virement* achat* prélèvement* pago pagado compra* pagament*
  pagou pix retiro saque bonifico acquisto addebit* accredit* plata plății tranzac* transac* transak* płatnoś* przelew*
  wpłat* wypłat* platb* převod* uplat* plačil* *fizetés* *utalás* vásárlás* ödeme* havale* harcama* mokėjim* maksājum*
  makse pembayaran bayaran pembelian thanh_toán chuyển_khoản giao_dịch malipo umepokea umetuma bayad
  оплат* платеж* платіж* плащан* перевод* переказ* превод* покупк* списан* зачисл* зарахув* пополн* поповн* уплат* төлем*
  πληρωμ* αγορά χρέωσ* μεταφορά συναλλαγ* վճար* გადახდ* *دفع *تحويل *شراء *إيداع *سحب پرداخت* واریز برداشت خرید ادائیگی
  *תשלום *העברה *חיוב *עסקה भुगतान लेनदेन जमा পেমেন্ট লেনদেন பணம் చెల్లింపు* ชำระ โอน ถอน
  支付 付款 消费 消費 转账 轉帳 入账 扣款 交易 支払 決済 振込 入金 引き落とし 결제 입금 출금 이체
`);

/** In a message about money, these say that it has already moved: it is a notice, and asks for nothing. */
export const PAID = wordList(`
  paid received sent_to successful* succeeded completed processed confirmed charged spent withdrawn deposited
  we_got we_have_received scheduled processing gautas* gauta saņemt* laekus* móttekin
  ödendi pagat* payé* réglé* betalt zaplacen* opłacon* apmaksāt* liquidad* quitad* boleto_pago
  transferred made posted settled authorized authorised accepted thank_you_for thanks_for
  erhalten eingegangen erfolgreich bezahlt abgebucht gutgeschrieben ausgeführt ontvangen betaald geslaagd gelukt voltooid
  mottag* mottatt modtaget genomförd* gennemført gjennomført vastaanotettu maksettu onnistui reçu* effectué* accepté*
  réussi* débité* recibid* recibiste recibimos realizad* exitos* éxito efectuad* pagado pagaste confirmad* recebid*
  recebeu recebemos efetuad* sucesso concluíd* ricevut* effettuat* eseguit* completat* primit* efectuat* otrzyman*
  zrealizowan* zaksięgowan* wykonan* przyjęt* přijat* proveden* uspješn* uspešn* izvršen* sikeres* jóváír* alındı
  alınmıştır başarı* gerçekleş* yapıldı yapılmıştır diterima berjaya sukses đã_nhận umepokea umetuma imethibitishwa
  natanggap получен* выполнен* успешн* успішн* оплачен* зачислен* списано списаны принят* прошел прошла проведен* отриман*
  зарахован* виконан* извършен* ολοκληρώθηκε εγκρίθηκε ελήφθη تم تمت بنجاح موفق انجام_شد موصول *התקבל* *בוצע* בהצלחה
  सफल* प्राप्त হয়েছে সফল* สำเร็จ ได้รับ 成功 已支付 已收到 已完成 入账 到账 完了 受け付けました 완료
`);
