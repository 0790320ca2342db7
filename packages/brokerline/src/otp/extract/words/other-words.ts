import { wordList } from "./word-list.js";

const ORDERS = `
  order booking reservation ticket tracking parcel package shipment invoice reference ref receipt customer client
  statement document trace folio viite* tilvísun* kenmerk kvitt* квитанц* заявк* заявлен* чек operation operación opération
  operacj* операци* операці* beleg* vorgang* recibo* comprobante ricevut* makbuz* dekont* tellimus* užsakym* pasūtījum*
  narudžb* naročil* porosi* archeb* sifariş* тапсырыс* պատվեր* შეკვეთ* آرڈر ஆர்டர்* ఆర్డర్* oda
  member membership product item flight pnr case
  bestell* buchung* reservierung* sendung* rechnung* kunden* referenz* auftrag* paket* boeking* klant* factuur*
  commande réservation suivi colis facture référence dossier pedido reserva seguimiento rastreo rastreio rastreamento
  factura fatura referencia cliente protocolo encomenda envío ordine prenotazione spedizione fattura riferimento
  comand* comenzii rezerv* rezerw* zamówieni* przesyłk* paczk* faktur* objednávk* zásilk* rendelés* foglalás* sipariş*
  takip kargo referans müşteri boknings* tilaus* varaus* ordre* pesanan pemesanan resi referensi rujukan đơn_hàng
  заказ* замовлен* поръчк* брон* посылк* отправлени* трек* клиент* товар* билет* παραγγελ* κράτησης αποστολής
  *طلب طلبک *حجز *شحنة *فاتورة *مرجع المرجعي سفارش* پیگیری رهگیری *הזמנה הזמנת* *משלוח *אסמכתא
  ऑर्डर बुकिंग संदर्भ অর্ডার อ้างอิง คำสั่งซื้อ พัสดุ การจอง 订单 訂單 单号 單號 预订 預訂 取件 注文 予約 追跡 商品 주문 예약 운송장
`;

export const ORDER = wordList(ORDERS);

const OFFERS = `
  promo promos promot* promoc* promoz* promosyon* promokod* promocode coupon* voucher* discount* referral gift cashback
  rabat* gutschein* aktions* korting* réduction remise descuento* cupón cupom desconto* sconto reducere zniżk* slev*
  zľav* kedvezmény* kupon* indirim* alennus* popust* diskon* giảm_giá khuyến_mãi промо* скидк* знижк* купон* отстъпк*
  έκπτωσ* εκπτωτικ* κουπόνι* *خصم تخفیف* *קופון *הנחה छूट कूपन प्रोमो ছাড় ส่วนลด โปรโมชั่น 优惠 優惠 折扣 促销 クーポン 割引
  プロモ 쿠폰 할인 프로모션
`;

/** Beside a name for a code, or in one word with it, these make it another kind of code. */
export const OTHER_KIND = wordList(`${ORDERS} ${OFFERS}
  zip* postal* postale postcode* postkod* postanski pocztow* posta area country dial sort swift bic ifsc bank branch tax
  error status exit fault qr qrcode barcode* unicode encode decode source dress colour color invite invitation backup
  old previous wifi wi-fi door gate fehler* foutcode felkod* erreur erro errore fiscale błędu chyby hata
  почтов* ошибк* помилк* штрих* ταχυδρομικ* σφάλματος البريدي *خطأ پستی خطا ملی *שגיאה ไปรษณีย์ 错误 錯誤 邮政 股票 证券
  エラー 銘柄 오류 종목
  पिन_कोड mã_gd
  trace track afhent* hente* abhol* review
  stock scrip fund ticker
  домофон* portkod* dørkod* türcode digicode intercom 门禁 門禁 兑换 兌換
`);

/** In a message with one of these, a code that is not said to be for logging in is for an offer or a parcel. */
export const SELLING = wordList(
  `${OFFERS} sale checkout offer* oferta* offre* angebot* soldes free_shipping акци* عرض
  parcel pickup colis paczk* paket* pakket* paquete pacco encomenda zásilk* csomag* kargo* посылк* δέμα 快递 택배
  pakke* дарим
  invite_a refer_a
`,
);

/** What a number that follows is, where it is no code. */
export const LABEL = wordList(`${ORDERS}
  account acct a/c acc card ending ends ending_in ending_with ends_in ends_with number no nr num id uid user username
  phone tel telephone mobile fax call dial contact helpline hotline ext balance amount total price limit suite box room
  zip postcode version build port inv ord txn transaction policy serial copyright colour color background
  *nummer *numero número* numéro numer* număr* číslo *szám *száma *numarası nomor nombor broj số
  *konto konta *karte endung telefon* betrag saldo compte carte appelez montant solde terminant_par cuenta tarjeta
  terminada_en terminación llama* llame importe monto conta cartão final ligue valor conto carta chiama* importo cont
  card* kart* rachun* kwot* účt* účet hesap* tutar* rekening kartu tài_khoản thẻ
  номер* счет* рахун* карт* тел телефон* звоните сумм* сума баланс остаток αριθμ* κάρτα* λογαριασμ* ποσό
  *رقم *حساب* *بطاقة بطاقتک *مبلغ *رصید* شماره کارت مانده موجودی *מספר *חשבון *כרטיס
  खाता खाते कार्ड संख्या नंबर নম্বর หมายเลข เลขที่ บัญชี บัตร โทร ยอด
  尾号 尾號 末四碼 账号 帳號 账户 帳戶 卡号 卡號 编号 編號 电话 電話 致电 拨打 热线 客服 余额 餘額 金额 金額 番号 末尾 残高 번호 계좌 카드 잔액 문의
  block blk application
  device terminal store locker apt flat
`);

/** Labels that follow their number, as "ending in" and "numbered" do in some languages. */
export const TRAILING_LABEL = wordList(`
  ile_biten nolu no'lu numaralı végű से_समाप्त पर_समाप्त で終わる 结尾 結尾 로_끝나는 来电
`);

/** A label that says no more than that a number follows. */
export const NUMBER = wordList(`
  number numero numéro nummer numer číslo номер الرقم המספר
  numerolla numerem numerul numărul nomor nombor broj số номером αριθμό بالرقم شماره หมายเลข
`);

/** Written before or after an amount. Currency signs are matched by their Unicode class. */
export const CURRENCY = wordList(`
  usd eur gbp inr rs cad aud nzd chf jpy cny rmb hkd sgd twd krw rub uah pln czk huf ron bgn sek nok dkk brl mxn ars
  clp cop aed sar egp qar kwd ils thb vnd idr myr php ngn kes zar pkr bdt btc eth usdt usdc rp rm tl kr zł kč ft lei
  euro euros dollar* dólares pesos reais rupees руб* грн лв тенге ريال درهم جنيه دينار تومان שח रु रुपये টাকা บาท 人民币
  eurot* eura evro evra eiro eurų ευρώ евро євро долар* доллар* гривень теңге դրամ ლარი ரூ ரூபாய்* రూ రూపాయ* ರೂ രൂപ રૂ ਰੁਪਏ روپے
  ریال دولار ليرة שקל* रुपए रुपया рупий
  so'm сум сом манат драм лари birr ብር shillings ksh tsh naira cedis ringgit rupiah төгрөг динар* kroner kronor forint złot*
`);

export const DURATION = wordList(`
  min mins minut* minuut* minuuti* minüt* mínút* perc* dakika dk menit minit daqiqa* dəqiqə* phút sec secs second*
  segund* sekund* hour* hrs heure* hora* stunde* days мин минут* хв хвилин* сек* λεπτ* دقائق دقيقة منٹ דקות मिनट मिनिट*
  মিনিট* நிமிட* นาที 分 秒 小时 小時 분
`);

/** What a number that precedes counts. */
export const UNIT = wordList(`
  points pts miles km kg mb gb px shares units contracts users people customers items puntos pontos punti punkte*
  балл* бонус* акций р đ 元 円 年 株 股 积分 ポイント 원 년 포인트
`);
