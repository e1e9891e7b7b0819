//! Character references, such as `&amp;` and `&#x41;`.

/// Each name with its code point in hexadecimal. Every entry has a space before and after it.
const NAMED: &str = " \
    AElig=c6 AMP=26 Aacute=c1 Acirc=c2 Agrave=c0 Alpha=391 ApplyFunction=2061 Aring=c5 \
    Atilde=c3 Auml=c4 Beta=392 COPY=a9 Ccaron=10c Ccedil=c7 Chi=3a7 Dagger=2021 Delta=394 \
    ETH=d0 Eacute=c9 Ecirc=ca Egrave=c8 Epsilon=395 Eta=397 Euml=cb GT=3e Gamma=393 Hat=5e \
    Iacute=cd Icirc=ce Igrave=cc Integral=222b InvisibleComma=2063 InvisibleTimes=2062 Iota=399 \
    Iuml=cf Kappa=39a LT=3c Lambda=39b Leftarrow=21d0 Leftrightarrow=21d4 Mu=39c NewLine=a \
    NoBreak=2060 Ntilde=d1 Nu=39d OElig=152 Oacute=d3 Ocirc=d4 Ograve=d2 Omega=3a9 Omicron=39f \
    Oslash=d8 Otilde=d5 Ouml=d6 Phi=3a6 Pi=3a0 PlusMinus=b1 Prime=2033 Psi=3a8 QUOT=22 REG=ae \
    Rho=3a1 Rightarrow=21d2 Scaron=160 Sigma=3a3 Sum=2211 THORN=de TRADE=2122 Tab=9 Tau=3a4 \
    Theta=398 Uacute=da Ucirc=db Ugrave=d9 Upsilon=3a5 Uuml=dc Xi=39e Yacute=dd Yuml=178 \
    Zcaron=17d ZeroWidthSpace=200b Zeta=396 aacute=e1 acirc=e2 acute=b4 aelig=e6 af=2061 \
    agrave=e0 alefsym=2135 alpha=3b1 amp=26 and=2227 ang=2220 apos=27 approx=2248 aring=e5 \
    ast=2a asymp=2248 atilde=e3 auml=e4 bdquo=201e because=2235 beta=3b2 bigcirc=25ef \
    bigstar=2605 brvbar=a6 bsol=5c bull=2022 bullet=2022 cap=2229 ccaron=10d ccedil=e7 cedil=b8 \
    cent=a2 centerdot=b7 check=2713 checkmark=2713 chi=3c7 cir=25cb circ=2c6 clubs=2663 \
    clubsuit=2663 colon=3a comma=2c commat=40 complexes=2102 cong=2245 copy=a9 copysr=2117 \
    crarr=21b5 cross=2717 ctdot=22ef cup=222a curren=a4 dArr=21d3 dagger=2020 darr=2193 \
    dash=2010 dd=2146 deg=b0 delta=3b4 diamond=22c4 diamondsuit=2666 diams=2666 div=f7 \
    divide=f7 dollar=24 downarrow=2193 dtri=25bf dtrif=25be eacute=e9 ecirc=ea ee=2147 \
    egrave=e8 ell=2113 empty=2205 emptyset=2205 emsp=2003 emsp13=2004 emsp14=2005 ensp=2002 \
    epsilon=3b5 equals=3d equiv=2261 eta=3b7 eth=f0 euml=eb euro=20ac excl=21 exist=2203 \
    female=2640 flat=266d fnof=192 forall=2200 frac12=bd frac13=2153 frac14=bc frac15=2155 \
    frac18=215b frac23=2154 frac34=be frac38=215c frac58=215d frac78=215e frasl=2044 gamma=3b3 \
    ge=2265 geq=2265 grave=60 gt=3e hArr=21d4 hairsp=200a half=bd harr=2194 hbar=210f \
    hearts=2665 heartsuit=2665 hellip=2026 horbar=2015 hyphen=2010 iacute=ed ic=2063 icirc=ee \
    iexcl=a1 igrave=ec ii=2148 image=2111 in=2208 incare=2105 infin=221e int=222b integers=2124 \
    iota=3b9 iquest=bf isin=2208 it=2062 iuml=ef kappa=3ba lArr=21d0 lambda=3bb lang=27e8 \
    langle=27e8 laquo=ab larr=2190 larrhk=21a9 lbrace=7b lbrack=5b lceil=2308 lcub=7b \
    ldquo=201c le=2264 leftarrow=2190 leftrightarrow=2194 leq=2264 lfloor=230a \
    longleftarrow=27f5 longrightarrow=27f6 lowast=2217 lowbar=5f loz=25ca lozf=29eb lpar=28 \
    lrm=200e lsaquo=2039 lsqb=5b lsquo=2018 lt=3c ltri=25c3 ltrif=25c2 macr=af male=2642 \
    mapsto=21a6 mdash=2014 mho=2127 micro=b5 middot=b7 minus=2212 mp=2213 mu=3bc nabla=2207 \
    natural=266e naturals=2115 nbsp=a0 ndash=2013 ne=2260 nearr=2197 ni=220b not=ac notin=2209 \
    nsub=2284 ntilde=f1 nu=3bd num=23 numero=2116 numsp=2007 nwarr=2196 oacute=f3 ocirc=f4 \
    oelig=153 ograve=f2 ohm=3a9 olarr=21ba oline=203e omega=3c9 omicron=3bf oplus=2295 or=2228 \
    orarr=21bb ordf=aa ordm=ba oslash=f8 otilde=f5 otimes=2297 ouml=f6 para=b6 parallel=2225 \
    part=2202 percnt=25 period=2e permil=2030 perp=22a5 phi=3c6 phone=260e pi=3c0 piv=3d6 \
    planck=210f plus=2b plusmn=b1 pm=b1 pound=a3 prime=2032 prod=220f prop=221d propto=221d \
    psi=3c8 puncsp=2008 quest=3f quot=22 rArr=21d2 radic=221a rang=27e9 rangle=27e9 raquo=bb \
    rarr=2192 rarrhk=21aa rationals=211a rbrace=7d rbrack=5d rceil=2309 rcub=7d rdquo=201d \
    real=211c reals=211d reg=ae rfloor=230b rho=3c1 rightarrow=2192 rlm=200f rpar=29 \
    rsaquo=203a rsqb=5d rsquo=2019 rtri=25b9 rtrif=25b8 sbquo=201a scaron=161 sdot=22c5 \
    searr=2198 sect=a7 semi=3b setminus=2216 sharp=266f shy=ad sigma=3c3 sigmaf=3c2 sim=223c \
    sol=2f spades=2660 spadesuit=2660 square=25a1 squf=25aa star=2606 starf=2605 sub=2282 \
    sube=2286 sum=2211 sung=266a sup=2283 sup1=b9 sup2=b2 sup3=b3 supe=2287 swarr=2199 szlig=df \
    tau=3c4 there4=2234 therefore=2234 theta=3b8 thetasym=3d1 thinsp=2009 thorn=fe tilde=2dc \
    times=d7 trade=2122 uArr=21d1 uacute=fa uarr=2191 ucirc=fb ugrave=f9 uml=a8 uparrow=2191 \
    upsih=3d2 upsilon=3c5 utri=25b5 utrif=25b4 uuml=fc varr=2195 vellip=22ee verbar=7c vert=7c \
    weierp=2118 xi=3be yacute=fd yen=a5 yuml=ff zcaron=17e zeta=3b6 zwj=200d zwnj=200c ";

/// What references 128 to 159 stand for: the standard reads them as Windows-1252.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Replaces each character reference with its character, and leaves unknown ones as written.
pub fn decode_entities(text: &str) -> String {
    let mut decoded = String::with_capacity(text.len());
    let mut rest = text;
    while let Some((before, reference)) = rest.split_once('&') {
        let (character, after) = match reference.strip_prefix('#') {
            Some(number) => numeric(number),
            None => named(reference),
        }
        .unwrap_or(('&', reference));
        decoded.push_str(before);
        decoded.push(character);
        rest = after;
    }
    decoded + rest
}

/// The character for the number that starts `text`, and the text after the reference.
fn numeric(text: &str) -> Option<(char, &str)> {
    let (radix, text) = text.strip_prefix(['x', 'X']).map_or((10, text), |hex| (16, hex));
    let after = text.trim_start_matches(|c: char| c.is_digit(radix));
    let digits = &text[..text.len() - after.len()];
    if digits.is_empty() {
        return None;
    }
    let character = match u32::from_str_radix(digits, radix) {
        Ok(0) | Err(_) => None,
        Ok(code @ 128..=159) => WINDOWS_1252.chars().nth(code as usize - 128),
        Ok(code) => char::from_u32(code),
    };
    Some((
        character.unwrap_or(char::REPLACEMENT_CHARACTER),
        after.strip_prefix(';').unwrap_or(after),
    ))
}

/// The character for the name that starts `text`, and the text after the reference.
fn named(text: &str) -> Option<(char, &str)> {
    let (name, after) = text.split_at(text.find(|c: char| !c.is_ascii_alphanumeric())?);
    let after = after.strip_prefix(';')?;
    let (_, entry) = NAMED.split_once(&format!(" {name}="))?;
    let (code, _) = entry.split_once(' ')?;
    Some((char::from_u32(u32::from_str_radix(code, 16).ok()?)?, after))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decodes_names_once() {
        assert_eq!(decode_entities("&AElig;&lbrace;&check;&zwnj;"), "Æ{✓\u{200c}");
        assert_eq!(decode_entities("a &amp;lt; b"), "a &lt; b");
    }

    #[test]
    fn decodes_numbers_as_the_standard_does() {
        assert_eq!(decode_entities("&#65;&#x42;&#X43 &#128;&#159;"), "ABC €Ÿ");
        assert_eq!(decode_entities("&#0;&#xd800;&#x110000;&#99999999999;"), "\u{fffd}".repeat(4));
    }

    #[test]
    fn leaves_the_rest_as_written() {
        let text = "R&D &nope; &amp &; &#; &#x; &é; &";
        assert_eq!(decode_entities(text), text);
    }
}
