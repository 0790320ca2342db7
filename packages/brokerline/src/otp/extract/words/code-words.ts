import { wordList } from "./word-list.js";

/** Names for a code or a password, of any kind. */
export const CODE = wordList(`
  *code codes passcode* password passkey pin pincode mpin otp totp 2fa mfa tac token mtan smstan pushtan mobiletan tan
  verification_number security_number authentication_number security_key login_key
  *passwort *kennwort *wachtwoord mot_de_passe código* clave contraseña senha palavra-passe codice codi contrasenya
  cod codul parola* *kod *kód kodu* kodem kodas kodą kods kodi kodin kodo koda kodo kodom kodni *kódja *kódod *kódot
  *kódját *kode *koden kodenya kodea *kood *koodi* *kóði* kodiçi hasło heslo geslo lozink* *jelszó* şifre* şifrə*
  parol parolu parole slaptažod* *lösenord* *passord* *salasana* *parool sandi kata_laluan msimbo nambari_ya_siri
  nambari_ya_uthibitisho nenosiri ikhodi koodu mật_khẩu mã_xác mã_otp mã_kích_hoạt mã_bảo_mật mã_đăng mã_số mã_pin
  mã_của nhập_mã dùng_mã là_mã mã_này mã_sau mã_truy_cập
  *код кода кодом коду коды кодът кодот коде кодыңыз кодуңуз кодингиз парол* лозинк* пин құпия_сөз нууц_үг
  κωδικ* կոդ* ծածկագ* գաղտնաբառ* კოდ* პაროლ* *ኮድ*
  *رمز رمزک رمزا *کود کودک کد کدتایید کدورود *کوڈ کلمة_المرور کلمة_مرور کلمة_السر الرقم_السري رقم_التحقق رقم_سري
  گذرواژه پاس_ورڈ او_ٹی_پی *קוד *סיסמ*
  *कोड ओटीपी पासवर्ड पिन संकेतशब्द *কোড* ওটিপি* পাসওয়ার্ড* পিন *ਕੋਡ ਓਟੀਪੀ *કોડ ઓટીપી *କୋଡ* குறியீ* கடவுச்சொ* ஓடிபி
  కోడ్* ఓటీపీ ಕೋಡ್* ಒಟಿಪಿ കോഡ* ഒടിപി කේත* මුරපද*
  รหัส ລະຫັດ កូដ ကုဒ်
  验证码 驗證碼 校验码 校驗碼 动态码 動態碼 认证码 認證碼 确认码 確認碼 安全码 安全碼 登录码 登入碼 激活码 啟用碼 授权码
  授權碼 随机码 检验码 短信码 簡訊碼 密码 密碼 代码 代碼 口令 編碼 コード パスワード 認証番号 確認番号 暗証番号 認証キー
  코드 인증번호 인증_번호 확인번호 비밀번호 보안번호
  smskod* sms_klíč* sms_kľúč* klíč itan chiptan phototan etan smspin passphrase access_key kodla
  lambar_sirri lambar_tabbatarwa ya_uthibitisho 交易码 验证数字 認証用番号 パスコード
  ワンタイムキー 승인번호 auðkenningarnúmer* staðfestingarnúmer* tunnusluku*
  nip zapork* *jelszav*
  hasłosms
`);

/** Words of proving who one is. Beside a name for a code, they settle that it is the kind we want. */
export const PURPOSE = wordList(`
  otp totp 2fa mfa passcode* one-time one_time onetime single-use two-factor two-step 2-step verif* vérif* verify*
  authenti* autenti* authori* autori* autory* login* log_in log-in logon log_on logging_in sign_in sign-in signin
  signing_in security secret activat* activa* aktiv* attiva* ativa* validat* valida* validaç* access acces acceso
  acesso accesso connexion connecter sécurité seguridad segurança sicurezza securitate usage_unique un_solo_uso
  uso_único iniciar_sesión inicio_de_sesión accedere einmal* anmeld* anzumelden sicherheits* freigabe* zugangs* inlog*
  beveiligings* eenmalig* engangs* engångs* säkerhets* sikkerhe* logga_in logge_inn log_ind innlogg* kirjautu*
  kertakäyt* varmennus* weryfik* zweryfik* logowani* zalogow* jednorazow* jednorázov* ověř* overov* overen* přihl*
  prihl* prijav* jednokrat* enkrat* ellenőrző* hitelesít* belépés* bejelentkez* egyszer* biztonsági doğrula* güvenlik
  giriş* tek_kullanımlık patikr* prisijung* vienkart* vienreiz* masuk rahasia pengesahan keselamatan uthibitisho
  kuthibitisha xác_minh xác_thực đăng_nhập kích_hoạt
  вход* войти вхід* увійти одноразов* еднократ* провер* перевір* верифи* авториз* аутентиф* автентиф* безопасност*
  активац* доступ* пријав* кіру επαληθ* μιας_χρήσης σύνδεσ* ασφαλείας ασφάλειας πρόσβασης
  *تحقق *تفعيل *دخول *توثيق *مصادقة لمرة_واحدة ورود یکبار یک_بار پویا فعالسازی احراز تصدیق* توثیقی *אימות חד_פעמי* חד-פעמי*
  *כניסה *התחברות *אבטחה *זיהוי
  सत्याप* ओटीपी लॉगिन पडताळणी प्रमाणीकरण যাচাই* ওটিপি* ভেরিফিকেশন লগইন சரிபார்* ధృవీకరణ ಪರಿಶೀಲನ* ચકાસણી
  ยืนยัน เข้าสู่ระบบ ครั้งเดียว 验证 驗證 校验 校驗 动态 動態 认证 認證 登录 登入 一次性 認証 ログイン ワンタイム
  セキュリティ 인증 로그인 일회용 보안
  tabbatar* vhod* vkhod* identity identité identidad* identität* identyfik* tożsamoś* kimlik* 本人確認 본인확인 身份
  entrare
  in_te_loggen aanmeld* aan_te_melden link_your pair
`);

/** Weaker than `PURPOSE`, since bookings and orders are confirmed too. */
export const CONFIRMING = wordList(`
  confirm* conferm* bestätig* bevestig* bekräft* bekreft* bekræft* vahvist* kinnit* potwierd* potvr* potrd* megerősít*
  onay* təsdiq* tasdiq* patvirtin* apstiprin* konfirm* xác_nhận подтвер* підтвер* потвър* потвр* растау επιβεβαι*
  *تأكيد *تایید *אישור पुष्टि* 确认 確認 확인
  podtver*
  regist* rejestr* regisztr* inscri* cadastr* kayıt daftar đăng_ký sign_up signup регистрац* реєстрац* *تسجيل ثبت_نام *הרשמה 注册 註冊
`);

/** What one is told to do with a code. */
export const ENTERING = wordList(`
  use enter type input paste submit provide utilise* saisi* entrez usa usar utiliz* ingres* introdu* digit* insira
  inseri* gib geben verwende* nutze* gebruik voer ange använd bruk brug indtast syötä käytä wpisz wprowadź użyj zadej*
  zadaj* unesite folos* gunakan masukkan nhập введи* введі* въведете используй* χρησιμοποι* εισάγ* أدخل استخدم הזן
  הזינו กรอก ใช้ 输入 輸入 使用
  opište vložte wprowadz* podaj girin* giriniz kullan* írja adja įveskite ievadiet sisesta* tast skriv وارد दर्ज 填写 填寫 入力 입력
  dùng إدخال להזין
  escrib* teclea* tapez renseign* eingeben tippe* vul укажи* вкажі* उपयोग इस्तेमाल ব্যবহার
  استخدام
`);

/** The warning that comes with a code. */
export const SECRECY = wordList(`
  share disclose anyone nobody partage* communiquez compart* nadie ninguém condivid* nessuno niemand* weitergeben
  nikomu nikome nikom nimănui senkivel kimse* niekam nevienam kellelegi kenellekään siapa* sesiapa chia_sẻ никому
  нікому никого ешкімге κανέναν تشارک* साझा শেয়ার ห้ามบอก 泄露 洩漏 告诉 告知 他人 타인
  forward nikomy называйте сообщайте говорите forwarding divulg* revel* 请勿 請勿 切勿 教えない 노출 금지 *تفصح
`);

/** What stands between a name and its value. */
export const COPULA = wordList(`
  is as ist lautet als est comme es como é è come és este e er är som on to jest je jako ir yra është ialah adalah ay
  ang ni là это є е як как είναι هو هي הוא היא है आहे হল হলো คือ เป็น 是 为 為 は が を 는 은 입니다 です 이_가 가
  làm را
`);
