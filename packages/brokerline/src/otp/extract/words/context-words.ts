import { wordList } from "./word-list.js";

/** A number soon after one of these is a hotline or a short number. */
export const CONTACTING = wordList(`
  call dial contact helpline hotline helpdesk support questions queries enquiries inquiries help stop report
  anrufen rufen fragen rückfragen bel appel* contactez infos llam* dudas consultas comunícate ligue dúvidas atendimento
  chiama* contatta* assistenza sunați sună apelați zadzwoń infolini* volejte zavolejte hívja ring soita arayın* arayarak
  hubungi lh liên_hệ gọi tổng_đài звони* позвони* поддержк* дзвоніть зателефонуйте καλέστε
  اتصل* *اتصال *استفسار تواصل تماس پشتیبانی *בירורים חייגו התקשר* *מוקד कॉल संपर्क हेल्पलाइन হেল্পলাইন โทร ติดต่อ สอบถาม
  详询 詳詢 咨询 諮詢 请洽 請洽 致电 致電 拨打 撥打 联系 聯絡 热线 熱線 客服 回复 回覆 发送至 問い合わせ 問合せ 문의 고객센터 신고
  info наберите marca* hattı* 请拨 請撥 请打
  composez 연락
`);

/** Words of a receipt, a refusal or a booking. Such a message has codes too, which nobody is asked to type. */
export const REPORTING = wordList(`
  balance bal approved declined failed rejected receipt debited credited refund* booking reservation check-in flight
  booked appointment buchung* abgelehnt fehlgeschlagen kontostand réservation refusé* solde saldo aprobad* aprovad*
  rechazad* recusad* reserva comprobante comprovante prenotazione rifiutat* rezerv* rezerw* odrzucon* zůstatek bakiye*
  berhasil gagal số_dư thành_công баланс остаток доступно отклонен* отказ* залишок *رصید* مانده موجودی *יתרה ยอดคงเหลือ
  余额 餘額 失败 失敗 残高 잔액 실패
  aprobat* disponibil disponible approvat* respins* onaylandı
  승인
`);

/** A log-in is authorized with a code, but so is every card payment, whose receipt then quotes it. */
export const AUTHORIZING = wordList("auth authori* autori* autory* авториз* 授权 授權 승인");
