<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
 <context>
  <name>Engine</name>
  <message>
   <source>%1 cannot be measured while the cuff is inflated</source>
   <translation>%1 ist bei aufgepumpter Manschette nicht messbar</translation>
  </message>
  <message>
   <source>%1 cannot be measured: its signal is poor</source>
   <translation>%1 nicht messbar: Signal schlecht</translation>
  </message>
  <message>
   <source>%1 cannot be measured: the patient is moving</source>
   <translation>%1 nicht messbar: Patient bewegt sich</translation>
  </message>
  <message>
   <source>%1 changed from %2 to %3</source>
   <translation>%1 von %2 auf %3 geändert</translation>
  </message>
  <message>
   <source>%1 held: pulse %2 in %3</source>
   <translation>%1 zurückgehalten: Puls %2 in %3</translation>
  </message>
  <message>
   <source>%1 held: the alarm "%2" has only just ended</source>
   <translation>%1 zurückgehalten: Der Alarm „%2“ hat gerade erst geendet</translation>
  </message>
  <message>
   <source>%1 held: the alarm "%2" says the same</source>
   <translation>%1 zurückgehalten: Der Alarm „%2“ meldet dasselbe</translation>
  </message>
  <message>
   <source>%1 held: the patient is convulsing</source>
   <translation>%1 zurückgehalten: Patient krampft</translation>
  </message>
  <message>
   <source>%1 held: the patient is falling</source>
   <translation>%1 zurückgehalten: Patient stürzt</translation>
  </message>
  <message>
   <source>%1 held: the patient is walking</source>
   <translation>%1 zurückgehalten: Patient geht</translation>
  </message>
  <message>
   <source>%1 held: the pulse contradicts the ECG</source>
   <translation>%1 zurückgehalten: Der Puls widerspricht dem EKG</translation>
  </message>
  <message>
   <source>%1 in the ECG, but pulse %2 in %3</source>
   <translation>%1 im EKG, aber Puls %2 in %3</translation>
  </message>
  <message>
   <source>%1 is %2; the high limit is %3</source>
   <translation>%1 beträgt %2; Obergrenze %3</translation>
  </message>
  <message>
   <source>%1 is %2; the low limit is %3</source>
   <translation>%1 beträgt %2; Untergrenze %3</translation>
  </message>
  <message>
   <source>%1 is just above the high limit of %3</source>
   <translation>%1 liegt knapp über der Obergrenze von %3</translation>
  </message>
  <message>
   <source>%1 is just below the low limit of %3</source>
   <translation>%1 liegt knapp unter der Untergrenze von %3</translation>
  </message>
  <message>
   <source>%1 is too uncertain to show and may be above %2: take a cuff reading</source>
   <translation>%1 ist zu unsicher und liegt evtl. über %2: mit Manschette messen</translation>
  </message>
  <message>
   <source>%1 is too uncertain to show and may be below %2: take a cuff reading</source>
   <translation>%1 ist zu unsicher und liegt evtl. unter %2: mit Manschette messen</translation>
  </message>
  <message>
   <source>%1 reads systolic %2, mean %3. %4 reads %5, %6: check with the arm cuff</source>
   <translation>%1 misst systolisch %2, Mittel %3. %4 misst %5, %6: mit der Armmanschette prüfen</translation>
  </message>
  <message>
   <source>%1 was %2 when its signal was lost; the high limit is %3</source>
   <translation>%1 betrug bei Signalverlust %2; Obergrenze %3</translation>
  </message>
  <message>
   <source>%1 was %2 when its signal was lost; the low limit is %3</source>
   <translation>%1 betrug bei Signalverlust %2; Untergrenze %3</translation>
  </message>
  <message>
   <source>%1 was just past its limit of %3 when its signal was lost</source>
   <translation>%1 lag bei Signalverlust knapp jenseits der Grenze von %3</translation>
  </message>
  <message>
   <source>%1 was past its limit when its signal was lost: check the patient</source>
   <translation>%1 lag bei Signalverlust jenseits der Grenze: Patient prüfen</translation>
  </message>
  <message>
   <source>%1 went suddenly from %2 to %3</source>
   <translation>%1 sprang von %2 auf %3</translation>
  </message>
  <message>
   <source>%1: %2 changed from %3 to %4</source>
   <translation>%1: %2 von %3 auf %4 geändert</translation>
  </message>
  <message>
   <source>A cuff reading was due before the monitor restarted</source>
   <translation>Vor dem Neustart des Monitors war eine Messung fällig</translation>
  </message>
  <message>
   <source>A new calibration of the tonometer was asked for</source>
   <translation>Eine neue Kalibrierung des Tonometers wurde angefordert</translation>
  </message>
  <message>
   <source>Acknowledged: %1</source>
   <translation>Quittiert: %1</translation>
  </message>
  <message>
   <source>Admitted the patient</source>
   <translation>Patient aufgenommen</translation>
  </message>
  <message>
   <source>Alarm events that never reached this station: %1. See the bed's own log</source>
   <translation>Alarmereignisse, die diese Zentrale nie erreichten: %1. Siehe Protokoll am Bett</translation>
  </message>
  <message>
   <source>Alarm volume</source>
   <translation>Alarmlautstärke</translation>
  </message>
  <message>
   <source>Alarms cannot be heard: %1</source>
   <translation>Alarme sind nicht hörbar: %1</translation>
  </message>
  <message>
   <source>An unanswered alarm could not be sent to %1.</source>
   <translation>Ein unbeantworteter Alarm konnte nicht an %1 gesendet werden.</translation>
  </message>
  <message>
   <source>Another monitor also calls itself bed %1</source>
   <translation>Ein anderer Monitor nennt sich ebenfalls Bett %1</translation>
  </message>
  <message>
   <source>Apnea</source>
   <translation>Apnoe</translation>
  </message>
  <message>
   <source>Apnea alarm</source>
   <translation>Apnoealarm</translation>
  </message>
  <message>
   <source>Apnea delay</source>
   <translation>Apnoezeit</translation>
  </message>
  <message>
   <source>Arterial diastolic</source>
   <translation>Diastole (arteriell)</translation>
  </message>
  <message>
   <source>Arterial mean</source>
   <translation>Mitteldruck (arteriell)</translation>
  </message>
  <message>
   <source>Arterial systolic</source>
   <translation>Systole (arteriell)</translation>
  </message>
  <message>
   <source>Asked the finger cuff to calibrate</source>
   <translation>Kalibrierung der Fingermanschette angefordert</translation>
  </message>
  <message>
   <source>Asked the tonometer to calibrate</source>
   <translation>Kalibrierung des Tonometers angefordert</translation>
  </message>
  <message>
   <source>Asystole</source>
   <translation>Asystolie</translation>
  </message>
  <message>
   <source>At another monitor that calls itself bed %1. Room: %2</source>
   <translation>An einem anderen Monitor, der sich Bett %1 nennt. Zimmer: %2</translation>
  </message>
  <message>
   <source>At another monitor that calls itself bed %1. Room: %2. Patient: %3</source>
   <translation>An einem anderen Monitor, der sich Bett %1 nennt. Zimmer: %2. Patient: %3</translation>
  </message>
  <message>
   <source>Automatic</source>
   <translation>Automatisch</translation>
  </message>
  <message>
   <source>Battery low</source>
   <translation>Akku schwach</translation>
  </message>
  <message>
   <source>Bradycardia limit</source>
   <translation>Bradykardiegrenze</translation>
  </message>
  <message>
   <source>Calibration needed</source>
   <translation>Kalibrierung nötig</translation>
  </message>
  <message>
   <source>Cancelled</source>
   <translation>Abgebrochen</translation>
  </message>
  <message>
   <source>Cancelled the arm raise</source>
   <translation>Armheben abgebrochen</translation>
  </message>
  <message>
   <source>Cancelled the posture calibration</source>
   <translation>Lagekalibrierung abgebrochen</translation>
  </message>
  <message>
   <source>Cancelled: the posture calibration is unchanged</source>
   <translation>Abgebrochen: Die Lagekalibrierung bleibt unverändert</translation>
  </message>
  <message>
   <source>Check electrodes</source>
   <translation>Elektroden prüfen</translation>
  </message>
  <message>
   <source>Check the tonometer</source>
   <translation>Tonometer prüfen</translation>
  </message>
  <message>
   <source>Chose the source of pressure: %1</source>
   <translation>Druckquelle gewählt: %1</translation>
  </message>
  <message>
   <source>Continuous diastolic</source>
   <translation>Diastole (kontinuierlich)</translation>
  </message>
  <message>
   <source>Continuous mean</source>
   <translation>Mitteldruck (kontinuierlich)</translation>
  </message>
  <message>
   <source>Continuous systolic</source>
   <translation>Systole (kontinuierlich)</translation>
  </message>
  <message>
   <source>Convulsion</source>
   <translation>Krampfanfall</translation>
  </message>
  <message>
   <source>Convulsion alarm</source>
   <translation>Krampfalarm</translation>
  </message>
  <message>
   <source>Corrected the patient's details</source>
   <translation>Patientendaten korrigiert</translation>
  </message>
  <message>
   <source>Cuff diastolic</source>
   <translation>Diastole (Manschette)</translation>
  </message>
  <message>
   <source>Cuff fault</source>
   <translation>Manschettenfehler</translation>
  </message>
  <message>
   <source>Cuff mean</source>
   <translation>Mitteldruck (Manschette)</translation>
  </message>
  <message>
   <source>Cuff systolic</source>
   <translation>Systole (Manschette)</translation>
  </message>
  <message>
   <source>Days for which stays are kept</source>
   <translation>Aufbewahrung der Aufenthalte in Tagen</translation>
  </message>
  <message>
   <source>Diastolic</source>
   <translation>Diastole</translation>
  </message>
  <message>
   <source>Diastolic formula</source>
   <translation>Diastolenformel</translation>
  </message>
  <message>
   <source>Diastolic high</source>
   <translation>Diastole hoch</translation>
  </message>
  <message>
   <source>Diastolic low</source>
   <translation>Diastole niedrig</translation>
  </message>
  <message>
   <source>Discharged the patient</source>
   <translation>Patient entlassen</translation>
  </message>
  <message>
   <source>Done: the continuous pressure has learned from the arm raise</source>
   <translation>Fertig: Der kontinuierliche Druck wurde durch das Armheben angepasst</translation>
  </message>
  <message>
   <source>Done: the sensor is face down, or on the back</source>
   <translation>Fertig: Der Sensor sitzt umgedreht oder auf dem Rücken</translation>
  </message>
  <message>
   <source>Done: the sensor is on the left of the chest</source>
   <translation>Fertig: Der Sensor sitzt links auf der Brust</translation>
  </message>
  <message>
   <source>Done: the sensor is on the middle of the chest</source>
   <translation>Fertig: Der Sensor sitzt mittig auf der Brust</translation>
  </message>
  <message>
   <source>Done: the sensor is on the right of the chest</source>
   <translation>Fertig: Der Sensor sitzt rechts auf der Brust</translation>
  </message>
  <message>
   <source>Dropped the calibration</source>
   <translation>Kalibrierung verworfen</translation>
  </message>
  <message>
   <source>Ended unseen at %1 in bed %2, for an earlier patient</source>
   <translation>Unbemerkt beendet um %1 in Bett %2, bei einem früheren Patienten</translation>
  </message>
  <message>
   <source>Ended unseen at %1 in bed %2, for an earlier patient: %3</source>
   <translation>Unbemerkt beendet um %1 in Bett %2, bei einem früheren Patienten: %3</translation>
  </message>
  <message>
   <source>Ended unseen at %1, while the bed was not heard</source>
   <translation>Unbemerkt beendet um %1, als kein Kontakt zum Bett bestand</translation>
  </message>
  <message>
   <source>Escalation failed</source>
   <translation>Eskalation gescheitert</translation>
  </message>
  <message>
   <source>Extreme bradycardia</source>
   <translation>Extreme Bradykardie</translation>
  </message>
  <message>
   <source>Extreme tachycardia</source>
   <translation>Extreme Tachykardie</translation>
  </message>
  <message>
   <source>Failed: the two poses were not standing and lying flat</source>
   <translation>Fehlgeschlagen: Die Positionen waren nicht Stehen und flaches Liegen</translation>
  </message>
  <message>
   <source>Fall</source>
   <translation>Sturz</translation>
  </message>
  <message>
   <source>Fall alarm</source>
   <translation>Sturzalarm</translation>
  </message>
  <message>
   <source>Fibrillation or flutter in the ECG, and no steady pulse</source>
   <translation>Flimmern oder Flattern im EKG und kein stabiler Puls</translation>
  </message>
  <message>
   <source>Finger cuff</source>
   <translation>Fingermanschette</translation>
  </message>
  <message>
   <source>Finger cuff fault</source>
   <translation>Fehler Fingermanschette</translation>
  </message>
  <message>
   <source>Finger cuff's closed loop</source>
   <translation>Regelkreis der Fingermanschette</translation>
  </message>
  <message>
   <source>First reading, once the sensors have settled</source>
   <translation>Erste Messung, sobald die Sensoren stabil sind</translation>
  </message>
  <message>
   <source>Getting-up alarm</source>
   <translation>Aufstehalarm</translation>
  </message>
  <message>
   <source>Heart rate</source>
   <translation>Herzfrequenz</translation>
  </message>
  <message>
   <source>Heart rate allowance for walking</source>
   <translation>HF-Zuschlag beim Gehen</translation>
  </message>
  <message>
   <source>Heart rate high</source>
   <translation>HF hoch</translation>
  </message>
  <message>
   <source>Heart rate low</source>
   <translation>HF niedrig</translation>
  </message>
  <message>
   <source>Hospital link lost</source>
   <translation>Kliniknetz getrennt</translation>
  </message>
  <message>
   <source>Immobility alarm</source>
   <translation>Immobilitätsalarm</translation>
  </message>
  <message>
   <source>Immobility delay in minutes</source>
   <translation>Immobilitätszeit in Minuten</translation>
  </message>
  <message>
   <source>It was asked for</source>
   <translation>Sie wurde angefordert</translation>
  </message>
  <message>
   <source>It was due</source>
   <translation>Sie war fällig</translation>
  </message>
  <message>
   <source>It was started</source>
   <translation>Sie wurde gestartet</translation>
  </message>
  <message>
   <source>Lead off</source>
   <translation>Elektrode ab</translation>
  </message>
  <message>
   <source>Loosen the strap.</source>
   <translation>Band lockern.</translation>
  </message>
  <message>
   <source>Lying-down alarm</source>
   <translation>Hinlegealarm</translation>
  </message>
  <message>
   <source>Matching deflation devices</source>
   <translation>Angleich an Ablassgeräte</translation>
  </message>
  <message>
   <source>Mean pressure</source>
   <translation>Mitteldruck</translation>
  </message>
  <message>
   <source>Mean pressure high</source>
   <translation>Mitteldruck hoch</translation>
  </message>
  <message>
   <source>Mean pressure low</source>
   <translation>Mitteldruck niedrig</translation>
  </message>
  <message>
   <source>Messages wait for the hospital's system: %1</source>
   <translation>Nachrichten warten auf das Kliniksystem: %1</translation>
  </message>
  <message>
   <source>Minutes between the finger cuff's calibrations</source>
   <translation>Minuten zwischen Kalibrierungen der Fingermanschette</translation>
  </message>
  <message>
   <source>Motion sensor off</source>
   <translation>Bewegungssensor ab</translation>
  </message>
  <message>
   <source>Motion spoiled the cuff reading: keep the arm still</source>
   <translation>Bewegung hat die Messung gestört: Arm ruhig halten</translation>
  </message>
  <message>
   <source>Move the sensor %1 mm to the left.</source>
   <translation>Sensor %1 mm nach links schieben.</translation>
  </message>
  <message>
   <source>Move the sensor %1 mm to the right.</source>
   <translation>Sensor %1 mm nach rechts schieben.</translation>
  </message>
  <message>
   <source>Move the sensor toward the elbow.</source>
   <translation>Sensor zum Ellenbogen hin schieben.</translation>
  </message>
  <message>
   <source>Move the sensor toward the hand.</source>
   <translation>Sensor zur Hand hin schieben.</translation>
  </message>
  <message>
   <source>NEWS2: SpO2 scale 2</source>
   <translation>NEWS2: SpO2-Skala 2</translation>
  </message>
  <message>
   <source>NEWS2: alert</source>
   <translation>NEWS2: wach</translation>
  </message>
  <message>
   <source>NEWS2: on oxygen</source>
   <translation>NEWS2: Sauerstoffgabe</translation>
  </message>
  <message>
   <source>No ECG signal and no pulse: check the patient, then the leads</source>
   <translation>Kein EKG-Signal und kein Puls: erst Patient, dann Elektroden prüfen</translation>
  </message>
  <message>
   <source>No ECG signal in %1: check the electrodes</source>
   <translation>Kein EKG-Signal in %1: Elektroden prüfen</translation>
  </message>
  <message>
   <source>No ECG signal: check the leads</source>
   <translation>Kein EKG-Signal: Elektroden prüfen</translation>
  </message>
  <message>
   <source>No alarm sound</source>
   <translation>Kein Alarmton</translation>
  </message>
  <message>
   <source>No beat in the ECG, and no steady pulse</source>
   <translation>Kein Schlag im EKG und kein stabiler Puls</translation>
  </message>
  <message>
   <source>No bed is heard. %1</source>
   <translation>Kein Kontakt zu einem Bett. %1</translation>
  </message>
  <message>
   <source>No breath for %1</source>
   <translation>Keine Atmung seit %1</translation>
  </message>
  <message>
   <source>No breathing signal, and no ECG signal in %1: check the electrodes</source>
   <translation>Kein Atemsignal und kein EKG-Signal in %1: Elektroden prüfen</translation>
  </message>
  <message>
   <source>No breathing signal, so no apnea alarm: check the chest electrodes</source>
   <translation>Kein Atemsignal, daher kein Apnoealarm: Brustelektroden prüfen</translation>
  </message>
  <message>
   <source>No clear pulses were found in the cuff</source>
   <translation>Keine klaren Pulsationen in der Manschette</translation>
  </message>
  <message>
   <source>No pulse</source>
   <translation>Kein Puls</translation>
  </message>
  <message>
   <source>No pulse signal and no heart rate: check the patient, then the probe</source>
   <translation>Kein Pulssignal und keine Herzfrequenz: erst Patient, dann Sensor prüfen</translation>
  </message>
  <message>
   <source>No sensor</source>
   <translation>Kein Sensor</translation>
  </message>
  <message>
   <source>No sensor is paired, so nothing is monitored</source>
   <translation>Kein Sensor gekoppelt, daher keine Überwachung</translation>
  </message>
  <message>
   <source>No signal from %1. %2</source>
   <translation>Kein Signal von %1. %2</translation>
  </message>
  <message>
   <source>No signal from a motion sensor: a fall may be missed</source>
   <translation>Kein Signal von einem Bewegungssensor: Ein Sturz kann unbemerkt bleiben</translation>
  </message>
  <message>
   <source>No signal from the arterial line</source>
   <translation>Kein Signal vom Arterienkatheter</translation>
  </message>
  <message>
   <source>No signal from the pulse probe</source>
   <translation>Kein Signal vom Pulssensor</translation>
  </message>
  <message>
   <source>No signal from the temperature probe</source>
   <translation>Kein Signal von der Temperatursonde</translation>
  </message>
  <message>
   <source>No signal is arriving</source>
   <translation>Es kommt kein Signal an</translation>
  </message>
  <message>
   <source>No signal is good enough for a heart rate: check the patient</source>
   <translation>Kein Signal reicht für eine Herzfrequenz aus: Patient prüfen</translation>
  </message>
  <message>
   <source>No station is listening: alarms sound only here</source>
   <translation>Keine Zentrale hört mit: Alarme ertönen nur hier</translation>
  </message>
  <message>
   <source>No turn for %1 h %2 min: risk of pressure sores</source>
   <translation>Seit %1 h %2 min nicht umgelagert: Dekubitusgefahr</translation>
  </message>
  <message>
   <source>No usable optical pulse: SYS is from the cuff alone</source>
   <translation>Kein brauchbarer optischer Puls: SYS stammt nur von der Manschette</translation>
  </message>
  <message>
   <source>No ward network: alarms sound only here</source>
   <translation>Kein Stationsnetz: Alarme ertönen nur hier</translation>
  </message>
  <message>
   <source>Not recording</source>
   <translation>Keine Aufzeichnung</translation>
  </message>
  <message>
   <source>Not started: there is no chest sensor</source>
   <translation>Nicht gestartet: kein Brustsensor</translation>
  </message>
  <message>
   <source>Not turned</source>
   <translation>Nicht umgelagert</translation>
  </message>
  <message>
   <source>Nothing is heard from the bed</source>
   <translation>Vom Bett kommt nichts an</translation>
  </message>
  <message>
   <source>Nothing was learned: the pulse was unclear or did not respond</source>
   <translation>Keine Anpassung: Der Puls war unklar oder reagierte nicht</translation>
  </message>
  <message>
   <source>Nurse call</source>
   <translation>Pflegeruf</translation>
  </message>
  <message>
   <source>Opened the voice line from %1</source>
   <translation>Sprechverbindung von %1 geöffnet</translation>
  </message>
  <message>
   <source>Paired %1</source>
   <translation>%1 gekoppelt</translation>
  </message>
  <message>
   <source>Part of what waited for the disk was lost</source>
   <translation>Ein Teil der noch nicht gespeicherten Daten ging verloren</translation>
  </message>
  <message>
   <source>Patient got up</source>
   <translation>Patient aufgestanden</translation>
  </message>
  <message>
   <source>Patient lay down</source>
   <translation>Patient hingelegt</translation>
  </message>
  <message>
   <source>Paused the alarm sound</source>
   <translation>Alarmton pausiert</translation>
  </message>
  <message>
   <source>Poor signal</source>
   <translation>Signal schlecht</translation>
  </message>
  <message>
   <source>Pressure allowance for walking</source>
   <translation>Druckzuschlag beim Gehen</translation>
  </message>
  <message>
   <source>Pressure has moved 10 % since the last cuff reading</source>
   <translation>Der Druck hat sich seit der letzten Messung um 10 % geändert</translation>
  </message>
  <message>
   <source>Pressure or pulse changed suddenly</source>
   <translation>Druck oder Puls hat sich plötzlich geändert</translation>
  </message>
  <message>
   <source>Pressure or pulse is a quarter from the last calibration</source>
   <translation>Druck oder Puls weicht um ein Viertel von der letzten Kalibrierung ab</translation>
  </message>
  <message>
   <source>Pressures disagree</source>
   <translation>Drücke weichen ab</translation>
  </message>
  <message>
   <source>Probe off</source>
   <translation>Sensor ab</translation>
  </message>
  <message>
   <source>Pulse rate</source>
   <translation>Pulsfrequenz</translation>
  </message>
  <message>
   <source>Pulse timing</source>
   <translation>Pulslaufzeit</translation>
  </message>
  <message>
   <source>Pulse timing has moved 10 % since the last cuff reading</source>
   <translation>Die Pulslaufzeit hat sich seit der letzten Messung um 10 % geändert</translation>
  </message>
  <message>
   <source>Respiration</source>
   <translation>Atemfrequenz</translation>
  </message>
  <message>
   <source>Respiration high</source>
   <translation>Atemfrequenz hoch</translation>
  </message>
  <message>
   <source>Respiration low</source>
   <translation>Atemfrequenz niedrig</translation>
  </message>
  <message>
   <source>Resumed the alarm sound</source>
   <translation>Alarmton fortgesetzt</translation>
  </message>
  <message>
   <source>Routine reading, 4 hours after the last</source>
   <translation>Routinemessung, 4 Stunden nach der letzten</translation>
  </message>
  <message>
   <source>Sensor link lost</source>
   <translation>Sensor getrennt</translation>
  </message>
  <message>
   <source>Someone has changed these limits meanwhile</source>
   <translation>Jemand hat diese Grenzen inzwischen geändert</translation>
  </message>
  <message>
   <source>SpO2</source>
   <translation>SpO2</translation>
  </message>
  <message>
   <source>SpO2 low</source>
   <translation>SpO2 niedrig</translation>
  </message>
  <message>
   <source>SpO₂</source>
   <translation>SpO₂</translation>
  </message>
  <message>
   <source>Started at the bedside</source>
   <translation>Am Bett gestartet</translation>
  </message>
  <message>
   <source>Started the arm raise</source>
   <translation>Armheben gestartet</translation>
  </message>
  <message>
   <source>Started the cuff</source>
   <translation>Manschette gestartet</translation>
  </message>
  <message>
   <source>Started the finger cuff</source>
   <translation>Fingermanschette gestartet</translation>
  </message>
  <message>
   <source>Started the posture calibration</source>
   <translation>Lagekalibrierung gestartet</translation>
  </message>
  <message>
   <source>Still no beat in the ECG, although a pulse goes on</source>
   <translation>Weiterhin kein Schlag im EKG, obwohl ein Puls besteht</translation>
  </message>
  <message>
   <source>Stopped the cuff</source>
   <translation>Manschette gestoppt</translation>
  </message>
  <message>
   <source>Stopped the finger cuff</source>
   <translation>Fingermanschette gestoppt</translation>
  </message>
  <message>
   <source>Stopped: the arm was not held still in the position</source>
   <translation>Gestoppt: Der Arm wurde nicht ruhig in Position gehalten</translation>
  </message>
  <message>
   <source>Stopped: the cuff is inflating</source>
   <translation>Gestoppt: Die Manschette wird aufgepumpt</translation>
  </message>
  <message>
   <source>Stopped: the patient did not keep still</source>
   <translation>Gestoppt: Patient hat nicht stillgehalten</translation>
  </message>
  <message>
   <source>Stopped: the pose was not confirmed</source>
   <translation>Gestoppt: Die Position wurde nicht bestätigt</translation>
  </message>
  <message>
   <source>Stopped: there is no signal from the arm's sensors</source>
   <translation>Gestoppt: kein Signal von den Armsensoren</translation>
  </message>
  <message>
   <source>Stopped: there is no signal from the chest sensor</source>
   <translation>Gestoppt: kein Signal vom Brustsensor</translation>
  </message>
  <message>
   <source>Strong, rhythmic shaking that goes on, as in a seizure</source>
   <translation>Starkes, anhaltendes rhythmisches Zucken wie bei einem Krampfanfall</translation>
  </message>
  <message>
   <source>Systolic</source>
   <translation>Systole</translation>
  </message>
  <message>
   <source>Systolic high</source>
   <translation>Systole hoch</translation>
  </message>
  <message>
   <source>Systolic low</source>
   <translation>Systole niedrig</translation>
  </message>
  <message>
   <source>Tachycardia limit</source>
   <translation>Tachykardiegrenze</translation>
  </message>
  <message>
   <source>Temperature</source>
   <translation>Temperatur</translation>
  </message>
  <message>
   <source>Temperature high</source>
   <translation>Temperatur hoch</translation>
  </message>
  <message>
   <source>Temperature low</source>
   <translation>Temperatur niedrig</translation>
  </message>
  <message>
   <source>The ECG still shows fibrillation, although a pulse goes on</source>
   <translation>Das EKG zeigt weiterhin Flimmern, obwohl ein Puls besteht</translation>
  </message>
  <message>
   <source>The alarm is no longer there</source>
   <translation>Der Alarm besteht nicht mehr</translation>
  </message>
  <message>
   <source>The arm was raised, so this reading may be too low</source>
   <translation>Der Arm war angehoben, der Wert kann daher zu niedrig sein</translation>
  </message>
  <message>
   <source>The battery of %1 is at %2</source>
   <translation>Der Akku von %1 steht bei %2</translation>
  </message>
  <message>
   <source>The bed does not understand this command</source>
   <translation>Das Bett versteht diesen Befehl nicht</translation>
  </message>
  <message>
   <source>The bed has lost its connection</source>
   <translation>Das Bett hat die Verbindung verloren</translation>
  </message>
  <message>
   <source>The bed has no cuff</source>
   <translation>Das Bett hat keine Manschette</translation>
  </message>
  <message>
   <source>The bed has no cuff that it can inflate</source>
   <translation>Das Bett hat keine Manschette, die es aufpumpen kann</translation>
  </message>
  <message>
   <source>The bed has restarted or has another patient, so nothing was sent</source>
   <translation>Das Bett wurde neu gestartet oder hat einen anderen Patienten, daher wurde nichts gesendet</translation>
  </message>
  <message>
   <source>The bed is no longer expected</source>
   <translation>Das Bett wird nicht mehr erwartet</translation>
  </message>
  <message>
   <source>The bed is not heard, so nothing was sent</source>
   <translation>Kein Kontakt zum Bett, daher wurde nichts gesendet</translation>
  </message>
  <message>
   <source>The bed is not monitoring</source>
   <translation>Das Bett überwacht nicht</translation>
  </message>
  <message>
   <source>The bed is too busy</source>
   <translation>Das Bett ist überlastet</translation>
  </message>
  <message>
   <source>The bed's monitor was stopped</source>
   <translation>Der Monitor des Betts wurde beendet</translation>
  </message>
  <message>
   <source>The bed's past alarms are not arriving</source>
   <translation>Die früheren Alarme des Betts kommen nicht an</translation>
  </message>
  <message>
   <source>The broker had kept this command, so it may be old</source>
   <translation>Der Broker hatte diesen Befehl aufbewahrt, er kann also alt sein</translation>
  </message>
  <message>
   <source>The command came too late</source>
   <translation>Der Befehl kam zu spät</translation>
  </message>
  <message>
   <source>The command does not say who gave it</source>
   <translation>Der Befehl nennt keinen Absender</translation>
  </message>
  <message>
   <source>The command is malformed: %1</source>
   <translation>Der Befehl ist fehlerhaft: %1</translation>
  </message>
  <message>
   <source>The continuous pressure is growing uncertain</source>
   <translation>Der kontinuierliche Druck wird unsicher</translation>
  </message>
  <message>
   <source>The continuous pressure is too uncertain to show</source>
   <translation>Der kontinuierliche Druck ist zu unsicher für die Anzeige</translation>
  </message>
  <message>
   <source>The continuous pressure is too uncertain: take a cuff reading</source>
   <translation>Der kontinuierliche Druck ist zu unsicher: mit Manschette messen</translation>
  </message>
  <message>
   <source>The continuous pressure needs a cuff reading to start</source>
   <translation>Der kontinuierliche Druck braucht zum Start eine Manschettenmessung</translation>
  </message>
  <message>
   <source>The cuff did not deflate</source>
   <translation>Die Manschette wurde nicht entlüftet</translation>
  </message>
  <message>
   <source>The cuff does not empty: take it off the arm now</source>
   <translation>Manschette entleert sich nicht: sofort vom Arm abnehmen</translation>
  </message>
  <message>
   <source>The cuff does not fill: check that it is connected and on the arm</source>
   <translation>Manschette füllt sich nicht: Anschluss und Sitz am Arm prüfen</translation>
  </message>
  <message>
   <source>The cuff filled too fast to measure</source>
   <translation>Die Manschette füllte sich zu schnell für eine Messung</translation>
  </message>
  <message>
   <source>The cuff is measuring already</source>
   <translation>Die Manschette misst bereits</translation>
  </message>
  <message>
   <source>The cuff leaks: check the cuff and its hose</source>
   <translation>Manschette undicht: Manschette und Schlauch prüfen</translation>
  </message>
  <message>
   <source>The cuff was not inflated above the systolic pressure</source>
   <translation>Die Manschette wurde nicht über den systolischen Druck aufgepumpt</translation>
  </message>
  <message>
   <source>The cuff was released before the pressure was known</source>
   <translation>Die Manschette wurde entlüftet, bevor der Druck feststand</translation>
  </message>
  <message>
   <source>The cuff was vented at its pressure limit</source>
   <translation>Manschette an der Druckgrenze entlüftet</translation>
  </message>
  <message>
   <source>The cuff was vented at its time limit</source>
   <translation>Manschette an der Zeitgrenze entlüftet</translation>
  </message>
  <message>
   <source>The cuff was vented because the ECG showed no more beats</source>
   <translation>Manschette entlüftet, weil das EKG keine Schläge mehr zeigte</translation>
  </message>
  <message>
   <source>The cuff's hose is blocked: check it for a kink</source>
   <translation>Manschettenschlauch blockiert: auf Knick prüfen</translation>
  </message>
  <message>
   <source>The cuff's pressure sensor has failed: check that the cuff is empty</source>
   <translation>Drucksensor der Manschette defekt: prüfen, ob sie leer ist</translation>
  </message>
  <message>
   <source>The cuff's pressure signal was lost</source>
   <translation>Das Drucksignal der Manschette ging verloren</translation>
  </message>
  <message>
   <source>The cycle was stopped</source>
   <translation>Die Messung wurde gestoppt</translation>
  </message>
  <message>
   <source>The detectors disagree. Keep the wrist still, or realign the sensor.</source>
   <translation>Die Detektoren weichen ab. Handgelenk ruhig halten oder Sensor neu ausrichten.</translation>
  </message>
  <message>
   <source>The finger cuff cannot stop the pulse. Check its fit.</source>
   <translation>Die Fingermanschette kann den Puls nicht unterdrücken. Sitz prüfen.</translation>
  </message>
  <message>
   <source>The finger cuff could not calibrate. Keep the hand still and warm.</source>
   <translation>Die Fingermanschette konnte nicht kalibrieren. Hand ruhig und warm halten.</translation>
  </message>
  <message>
   <source>The finger cuff does not empty. Take it off the finger now.</source>
   <translation>Die Fingermanschette entleert sich nicht. Sofort vom Finger abnehmen.</translation>
  </message>
  <message>
   <source>The finger cuff does not fill. Check its hoses for a leak.</source>
   <translation>Die Fingermanschette füllt sich nicht. Schläuche auf Lecks prüfen.</translation>
  </message>
  <message>
   <source>The finger cuff finds no pulse. Check the finger, and the patient.</source>
   <translation>Die Fingermanschette findet keinen Puls. Finger und Patient prüfen.</translation>
  </message>
  <message>
   <source>The finger cuff needs the channels FINGER_CUFF and FINGER_SLEEVE.</source>
   <translation>Die Fingermanschette braucht die Kanäle FINGER_CUFF und FINGER_SLEEVE.</translation>
  </message>
  <message>
   <source>The finger cuff sends no signal.</source>
   <translation>Die Fingermanschette sendet kein Signal.</translation>
  </message>
  <message>
   <source>The finger cuff went above %1 and was emptied.</source>
   <translation>Die Fingermanschette überschritt %1 und wurde entleert.</translation>
  </message>
  <message>
   <source>The finger cuff's calibration took too long. Keep the hand still.</source>
   <translation>Die Kalibrierung der Fingermanschette dauerte zu lange. Hand ruhig halten.</translation>
  </message>
  <message>
   <source>The finger has rested</source>
   <translation>Der Finger hat geruht</translation>
  </message>
  <message>
   <source>The finger sensor has been in use for a week. Stop it, replace it and start it again.</source>
   <translation>Der Fingersensor ist seit einer Woche in Gebrauch. Stoppen, ersetzen und neu starten.</translation>
  </message>
  <message>
   <source>The hospital's system rejected a message (%1)</source>
   <translation>Das Kliniksystem hat eine Nachricht abgelehnt (%1)</translation>
  </message>
  <message>
   <source>The last cuff reading is 4 hours old</source>
   <translation>Die letzte Manschettenmessung ist 4 Stunden alt</translation>
  </message>
  <message>
   <source>The last cycle gave no reading</source>
   <translation>Die letzte Messung ergab keinen Wert</translation>
  </message>
  <message>
   <source>The last try failed</source>
   <translation>Der letzte Versuch schlug fehl</translation>
  </message>
  <message>
   <source>The monitor restarted after a gap of %1</source>
   <translation>Neustart des Monitors nach einer Lücke von %1</translation>
  </message>
  <message>
   <source>The monitor restarted after a long or unknown time, so the calibration was dropped</source>
   <translation>Neustart des Monitors nach langer oder unbekannter Zeit, daher wurde die Kalibrierung verworfen</translation>
  </message>
  <message>
   <source>The monitor was shut down</source>
   <translation>Der Monitor wurde heruntergefahren</translation>
  </message>
  <message>
   <source>The optical pulse did not fade under the cuff: SYS is from the cuff alone</source>
   <translation>Der optische Puls verschwand unter der Manschette nicht: SYS stammt nur von der Manschette</translation>
  </message>
  <message>
   <source>The outbox is full, and the oldest alarms are dropped</source>
   <translation>Der Postausgang ist voll, die ältesten Alarme werden verworfen</translation>
  </message>
  <message>
   <source>The outbox is full, and the oldest vital signs are dropped</source>
   <translation>Der Postausgang ist voll, die ältesten Vitalwerte werden verworfen</translation>
  </message>
  <message>
   <source>The patient has changed, or the monitor has restarted</source>
   <translation>Der Patient hat gewechselt, oder der Monitor wurde neu gestartet</translation>
  </message>
  <message>
   <source>The patient has fallen</source>
   <translation>Patient ist gestürzt</translation>
  </message>
  <message>
   <source>The patient has lain down</source>
   <translation>Patient hat sich hingelegt</translation>
  </message>
  <message>
   <source>The patient has sat or stood up</source>
   <translation>Patient hat sich aufgesetzt oder ist aufgestanden</translation>
  </message>
  <message>
   <source>The patient is calling</source>
   <translation>Patient ruft</translation>
  </message>
  <message>
   <source>The patient is still down %1 after a fall</source>
   <translation>Patient liegt %1 nach einem Sturz noch am Boden</translation>
  </message>
  <message>
   <source>The patient walks, but no breath shows: check the chest electrodes</source>
   <translation>Patient geht, aber keine Atmung erkennbar: Brustelektroden prüfen</translation>
  </message>
  <message>
   <source>The pulse has stopped</source>
   <translation>Der Puls hat ausgesetzt</translation>
  </message>
  <message>
   <source>The pulses in the cuff gave no plausible pressure</source>
   <translation>Die Pulsationen in der Manschette ergaben keinen plausiblen Druck</translation>
  </message>
  <message>
   <source>The signal was lost</source>
   <translation>Das Signal ging verloren</translation>
  </message>
  <message>
   <source>The sleeve has reached the end of its range</source>
   <translation>Die Hülse hat das Ende ihres Bereichs erreicht</translation>
  </message>
  <message>
   <source>The source failed: %1</source>
   <translation>Die Quelle ist ausgefallen: %1</translation>
  </message>
  <message>
   <source>The station's history is not being saved: %1</source>
   <translation>Der Verlauf der Zentrale wird nicht gespeichert: %1</translation>
  </message>
  <message>
   <source>The stay cannot be saved: %1</source>
   <translation>Der Aufenthalt lässt sich nicht speichern: %1</translation>
  </message>
  <message>
   <source>The stay cannot be saved: the disk does not answer</source>
   <translation>Der Aufenthalt lässt sich nicht speichern: Der Datenträger antwortet nicht</translation>
  </message>
  <message>
   <source>The stay's file was lost, and this one goes on from here</source>
   <translation>Die Datei des Aufenthalts ging verloren, diese setzt ihn ab hier fort</translation>
  </message>
  <message>
   <source>The tonometer finds no pulse. Check the patient, then put it over the artery.</source>
   <translation>Das Tonometer findet keinen Puls. Patient prüfen, dann über der Arterie platzieren.</translation>
  </message>
  <message>
   <source>The tonometer has been off the wrist</source>
   <translation>Das Tonometer war nicht am Handgelenk</translation>
  </message>
  <message>
   <source>The tonometer has no calibration</source>
   <translation>Das Tonometer ist nicht kalibriert</translation>
  </message>
  <message>
   <source>The tonometer has slipped since its calibration</source>
   <translation>Das Tonometer ist seit der Kalibrierung verrutscht</translation>
  </message>
  <message>
   <source>The tonometer is off the wrist. Put it on and tighten the strap.</source>
   <translation>Das Tonometer ist nicht am Handgelenk. Anlegen und Band straffen.</translation>
  </message>
  <message>
   <source>The tonometer sends no signal.</source>
   <translation>Das Tonometer sendet kein Signal.</translation>
  </message>
  <message>
   <source>The tonometer's calibration is more than two hours old</source>
   <translation>Die Kalibrierung des Tonometers ist älter als zwei Stunden</translation>
  </message>
  <message>
   <source>The tonometer's detectors no longer agree</source>
   <translation>Die Detektoren des Tonometers stimmen nicht mehr überein</translation>
  </message>
  <message>
   <source>The tonometer's pulse has changed its shape</source>
   <translation>Die Pulsform des Tonometers hat sich geändert</translation>
  </message>
  <message>
   <source>The tonometer's strap has changed since its calibration</source>
   <translation>Das Band des Tonometers sitzt anders als bei der Kalibrierung</translation>
  </message>
  <message>
   <source>The ward has more than %1 beds, and the rest are not shown</source>
   <translation>Die Station hat mehr als %1 Betten, die übrigen werden nicht angezeigt</translation>
  </message>
  <message>
   <source>The ward's alarm history is not being stored: %1</source>
   <translation>Der Alarmverlauf der Station wird nicht gespeichert: %1</translation>
  </message>
  <message>
   <source>The wrist was not steady during the last cuff reading</source>
   <translation>Das Handgelenk war bei der letzten Manschettenmessung nicht ruhig</translation>
  </message>
  <message>
   <source>These limits are out of order or out of range</source>
   <translation>Diese Grenzen sind falsch geordnet oder außerhalb des Bereichs</translation>
  </message>
  <message>
   <source>This command has come before</source>
   <translation>Dieser Befehl kam schon einmal</translation>
  </message>
  <message>
   <source>Tighten the strap.</source>
   <translation>Band straffen.</translation>
  </message>
  <message>
   <source>Tonometer</source>
   <translation>Tonometer</translation>
  </message>
  <message>
   <source>Turn the sensor %1° anticlockwise.</source>
   <translation>Sensor %1° gegen den Uhrzeigersinn drehen.</translation>
  </message>
  <message>
   <source>Turn the sensor %1° clockwise.</source>
   <translation>Sensor %1° im Uhrzeigersinn drehen.</translation>
  </message>
  <message>
   <source>Two monitors use this bed's name, and only one is shown</source>
   <translation>Zwei Monitore nutzen diesen Bettnamen, nur einer wird angezeigt</translation>
  </message>
  <message>
   <source>Typed a cuff reading of %1 over %2</source>
   <translation>Manschettenwert %1 zu %2 eingegeben</translation>
  </message>
  <message>
   <source>Unknown alarm</source>
   <translation>Unbekannter Alarm</translation>
  </message>
  <message>
   <source>Unpaired %1</source>
   <translation>%1 entkoppelt</translation>
  </message>
  <message>
   <source>Ventricular beats at %1, and no steady pulse</source>
   <translation>Ventrikuläre Schläge mit %1 und kein stabiler Puls</translation>
  </message>
  <message>
   <source>Ventricular beats at %1; pulse %2 in %3</source>
   <translation>Ventrikuläre Schläge mit %1; Puls %2 in %3</translation>
  </message>
  <message>
   <source>Ventricular fibrillation</source>
   <translation>Kammerflimmern</translation>
  </message>
  <message>
   <source>Ventricular tachycardia</source>
   <translation>Kammertachykardie</translation>
  </message>
  <message>
   <source>Ventricular tachycardia limit</source>
   <translation>Grenze für Kammertachykardie</translation>
  </message>
  <message>
   <source>Voice line busy: the bed is talking with %1</source>
   <translation>Besetzt: Das Bett spricht mit %1</translation>
  </message>
  <message>
   <source>Voice line closed at the bed</source>
   <translation>Gespräch am Bett beendet</translation>
  </message>
  <message>
   <source>Voice line closed at the station</source>
   <translation>Gespräch an der Zentrale beendet</translation>
  </message>
  <message>
   <source>Voice line closed: the call reached its time limit</source>
   <translation>Gespräch beendet: Zeitgrenze erreicht</translation>
  </message>
  <message>
   <source>Voice line closed: the other end has gone</source>
   <translation>Gespräch beendet: Die Gegenseite ist weg</translation>
  </message>
  <message>
   <source>Voice line closed: the patient has changed</source>
   <translation>Gespräch beendet: Der Patient hat gewechselt</translation>
  </message>
  <message>
   <source>Voice line closed: the station had stopped talking</source>
   <translation>Gespräch beendet: Die Zentrale sprach nicht mehr</translation>
  </message>
  <message>
   <source>Voice line closed: the ward link is down</source>
   <translation>Gespräch beendet: Stationsnetz getrennt</translation>
  </message>
  <message>
   <source>Voice line not opened: the bed does not answer</source>
   <translation>Kein Gespräch: Das Bett antwortet nicht</translation>
  </message>
  <message>
   <source>Waiting messages cannot be saved, and a restart would lose them</source>
   <translation>Wartende Nachrichten lassen sich nicht speichern und gingen bei einem Neustart verloren</translation>
  </message>
  <message>
   <source>Ward link lost</source>
   <translation>Stationsnetz getrennt</translation>
  </message>
  <message>
   <source>What the bed sends cannot be read: %1</source>
   <translation>Die Daten des Betts sind nicht lesbar: %1</translation>
  </message>
  <message>
   <source>adaptation</source>
   <translation>Anpassung</translation>
  </message>
  <message>
   <source>by heart rate</source>
   <translation>nach Herzfrequenz</translation>
  </message>
  <message>
   <source>for ever</source>
   <translation>unbegrenzt</translation>
  </message>
  <message>
   <source>geometric</source>
   <translation>geometrisch</translation>
  </message>
  <message>
   <source>inner delay</source>
   <translation>innere Verzögerung</translation>
  </message>
  <message>
   <source>inner high limit</source>
   <translation>innere Obergrenze</translation>
  </message>
  <message>
   <source>inner low limit</source>
   <translation>innere Untergrenze</translation>
  </message>
  <message>
   <source>it closed the connection</source>
   <translation>es hat die Verbindung beendet</translation>
  </message>
  <message>
   <source>it does not answer</source>
   <translation>es antwortet nicht</translation>
  </message>
  <message>
   <source>it refuses the connection</source>
   <translation>es lehnt die Verbindung ab</translation>
  </message>
  <message>
   <source>its name is not known</source>
   <translation>sein Name ist unbekannt</translation>
  </message>
  <message>
   <source>its reply is not an acknowledgement of the message</source>
   <translation>seine Antwort ist keine Bestätigung der Nachricht</translation>
  </message>
  <message>
   <source>no</source>
   <translation>nein</translation>
  </message>
  <message>
   <source>not entered</source>
   <translation>nicht erfasst</translation>
  </message>
  <message>
   <source>not known</source>
   <translation>unbekannt</translation>
  </message>
  <message>
   <source>off</source>
   <translation>aus</translation>
  </message>
  <message>
   <source>on</source>
   <translation>ein</translation>
  </message>
  <message>
   <source>outer delay</source>
   <translation>äußere Verzögerung</translation>
  </message>
  <message>
   <source>outer high limit</source>
   <translation>äußere Obergrenze</translation>
  </message>
  <message>
   <source>outer low limit</source>
   <translation>äußere Untergrenze</translation>
  </message>
  <message>
   <source>the network failed</source>
   <translation>das Netzwerk ist ausgefallen</translation>
  </message>
  <message>
   <source>yes</source>
   <translation>ja</translation>
  </message>
 </context>
 <context>
  <name>Messages</name>
  <message>
   <source>"%1" is not a date and time like 2024-01-31 14:30:00.</source>
   <translation>„%1“ ist kein Datum mit Uhrzeit wie 2024-01-31 14:30:00.</translation>
  </message>
  <message>
   <source>"%1" is not a time. Give seconds or h:mm:ss from the start, or a date and time like 2024-01-31 14:30:00.</source>
   <translation>„%1“ ist keine Zeit. Sekunden oder h:mm:ss ab Beginn angeben, oder Datum und Uhrzeit wie 2024-01-31 14:30:00.</translation>
  </message>
  <message>
   <source>%1 cannot be opened as a scanner's serial port.</source>
   <translation>%1 lässt sich nicht als serieller Scanner-Port öffnen.</translation>
  </message>
  <message>
   <source>%1 cannot be opened as a serial port: %2.</source>
   <translation>%1 lässt sich nicht als serieller Port öffnen: %2.</translation>
  </message>
  <message>
   <source>%1 cannot be started: %2</source>
   <translation>%1 kann nicht gestartet werden: %2</translation>
  </message>
  <message>
   <source>%1 has another badge. Use another name, or remove that badge first.</source>
   <translation>%1 hat einen anderen Ausweis. Anderen Namen wählen oder erst jenen Ausweis entfernen.</translation>
  </message>
  <message>
   <source>%1 has no PIN and would be locked out. Add the same name and badge again, with a PIN.</source>
   <translation>%1 hat keine PIN und wäre ausgesperrt. Namen und Ausweis erneut anlegen, mit PIN.</translation>
  </message>
  <message>
   <source>%1 has no badge here.</source>
   <translation>%1 hat hier keinen Ausweis.</translation>
  </message>
  <message>
   <source>%1 is in use. Close the program that has it open.</source>
   <translation>%1 ist belegt. Das Programm schließen, das ihn nutzt.</translation>
  </message>
  <message>
   <source>%1 is not a serial port.</source>
   <translation>%1 ist kein serieller Port.</translation>
  </message>
  <message>
   <source>%1 was unplugged. Check the cable.</source>
   <translation>%1 wurde abgezogen. Kabel prüfen.</translation>
  </message>
  <message>
   <source>A PIN has %1 to %2 digits.</source>
   <translation>Eine PIN hat %1 bis %2 Ziffern.</translation>
  </message>
  <message>
   <source>A badge's code has at least %1 characters.</source>
   <translation>Ein Ausweiscode hat mindestens %1 Zeichen.</translation>
  </message>
  <message>
   <source>A bed takes at most %1 sensors. Unpair one first.</source>
   <translation>Ein Bett nimmt höchstens %1 Sensoren an. Zuerst einen entkoppeln.</translation>
  </message>
  <message>
   <source>A drug shortens pre-ejection by 30 ms and wears off, while the pressure stays as it is.</source>
   <translation>Ein Medikament verkürzt die PEP zeitweise um 30 ms, der Druck bleibt gleich.</translation>
  </message>
  <message>
   <source>A finger cuff calibrates itself, then follows a rise of 35 mmHg, a change of tone and a fall.</source>
   <translation>Eine Fingermanschette kalibriert sich und folgt +35 mmHg, Tonuswechsel und Abfall.</translation>
  </message>
  <message>
   <source>A name has 1 to %1 characters.</source>
   <translation>Ein Name hat 1 bis %1 Zeichen.</translation>
  </message>
  <message>
   <source>A patient at rest, with normal vital signs.</source>
   <translation>Ein Patient in Ruhe mit normalen Vitalwerten.</translation>
  </message>
  <message>
   <source>A tonic-clonic seizure of one minute, with a fast heart and low oxygen after it.</source>
   <translation>Eine Minute tonisch-klonischer Anfall, danach Tachykardie und Hypoxie.</translation>
  </message>
  <message>
   <source>A tonometer is strapped on and calibrated, then follows a rise of 35 mmHg as it slips and loosens.</source>
   <translation>Ein Tonometer wird kalibriert und folgt +35 mmHg, während es rutscht und sich lockert.</translation>
  </message>
  <message>
   <source>Access point %1 is not on the plan</source>
   <translation>Access Point %1 ist nicht auf dem Plan</translation>
  </message>
  <message>
   <source>Access point %1 sends reports that cannot be read</source>
   <translation>Access Point %1 sendet unlesbare Meldungen</translation>
  </message>
  <message>
   <source>Another client has connected to the broker with the same name.</source>
   <translation>Ein anderer Client hat sich unter demselben Namen mit dem Broker verbunden.</translation>
  </message>
  <message>
   <source>Bluetooth is not answering. If this lasts, restart the Bluetooth service.</source>
   <translation>Bluetooth antwortet nicht. Bleibt es so, den Bluetooth-Dienst neu starten.</translation>
  </message>
  <message>
   <source>Bluetooth is switched off. Switch it on in the system's settings.</source>
   <translation>Bluetooth ist aus. In den Systemeinstellungen einschalten.</translation>
  </message>
  <message>
   <source>Bluetooth needs the system's D-Bus service. Start that, then Pulseward again.</source>
   <translation>Bluetooth braucht den D-Bus-Dienst des Systems. Diesen starten, dann Pulseward neu starten.</translation>
  </message>
  <message>
   <source>Breathing stops for 80 seconds, and the oxygen saturation falls.</source>
   <translation>80 Sekunden Atemstillstand, die Sättigung fällt.</translation>
  </message>
  <message>
   <source>Ectopic beats, then a minute of ventricular fibrillation with no pulse.</source>
   <translation>Extrasystolen, dann eine Minute Kammerflimmern ohne Puls.</translation>
  </message>
  <message>
   <source>Four hours of dialysis: pressure falls and swings, with two dips that are treated.</source>
   <translation>Vier Stunden Dialyse: Der Druck sinkt und schwankt, zwei Abfälle werden behandelt.</translation>
  </message>
  <message>
   <source>Four hours without a turn, which the demo runs through first. Then a nurse turns the patient.</source>
   <translation>Vier Stunden ohne Lagewechsel im Vorlauf. Dann wird der Patient umgelagert.</translation>
  </message>
  <message>
   <source>It has sent nothing yet</source>
   <translation>Er hat noch nichts gesendet</translation>
  </message>
  <message>
   <source>It has stopped sending</source>
   <translation>Er sendet nicht mehr</translation>
  </message>
  <message>
   <source>It is still sending old signal</source>
   <translation>Er sendet noch alte Signale</translation>
  </message>
  <message>
   <source>No camera was found.</source>
   <translation>Keine Kamera gefunden.</translation>
  </message>
  <message>
   <source>No permission to use %1. Add this user to the group "%2", then log in again.</source>
   <translation>Keine Berechtigung für %1. Benutzer zur Gruppe „%2“ hinzufügen und neu anmelden.</translation>
  </message>
  <message>
   <source>No permission to use Bluetooth. Add this user to the group "bluetooth", then log in again.</source>
   <translation>Keine Berechtigung für Bluetooth. Benutzer zur Gruppe „bluetooth“ hinzufügen und neu anmelden.</translation>
  </message>
  <message>
   <source>No scanner is plugged in at %1.</source>
   <translation>An %1 ist kein Scanner angeschlossen.</translation>
  </message>
  <message>
   <source>No secure connection could be made to the broker at %1.</source>
   <translation>Keine sichere Verbindung zum Broker unter %1 möglich.</translation>
  </message>
  <message>
   <source>One ECG lead comes off, then all of them, while the pulse stays good.</source>
   <translation>Eine EKG-Ableitung fällt ab, dann alle; der Puls bleibt gut.</translation>
  </message>
  <message>
   <source>Pressure falls and the heart speeds up: a medium alarm, then a high one, then recovery.</source>
   <translation>Druck fällt, Frequenz steigt: mittlerer, dann hoher Alarm, dann Erholung.</translation>
  </message>
  <message>
   <source>Pulseward sensor</source>
   <translation>Pulseward-Sensor</translation>
  </message>
  <message>
   <source>Pulseward staff badge</source>
   <translation>Pulseward-Dienstausweis</translation>
  </message>
  <message>
   <source>That badge belongs to %1.</source>
   <translation>Dieser Ausweis gehört %1.</translation>
  </message>
  <message>
   <source>That picture could not be read. Try another.</source>
   <translation>Dieses Bild ist nicht lesbar. Ein anderes versuchen.</translation>
  </message>
  <message>
   <source>The Bluetooth link was lost. The sensor may be out of range or switched off.</source>
   <translation>Die Bluetooth-Verbindung ist abgebrochen. Der Sensor ist evtl. außer Reichweite oder aus.</translation>
  </message>
  <message>
   <source>The Bluetooth service is not running. Check that there is an adapter, and that BlueZ is installed and started.</source>
   <translation>Der Bluetooth-Dienst läuft nicht. Prüfen, ob ein Adapter vorhanden und BlueZ installiert und gestartet ist.</translation>
  </message>
  <message>
   <source>The arm with the sensors goes up and down several times, while the pressure stays as it is.</source>
   <translation>Der Arm mit den Sensoren geht mehrmals auf und ab, der Druck bleibt gleich.</translation>
  </message>
  <message>
   <source>The authority's certificate for the broker at %1 cannot be read.</source>
   <translation>Das CA-Zertifikat für den Broker unter %1 ist nicht lesbar.</translation>
  </message>
  <message>
   <source>The bed cannot be heard: %1.</source>
   <translation>Das Bett ist nicht zu hören: %1.</translation>
  </message>
  <message>
   <source>The bed cannot hear: %1.</source>
   <translation>Das Bett kann nicht hören: %1.</translation>
  </message>
  <message>
   <source>The broker at %1 cannot be reached.</source>
   <translation>Der Broker unter %1 ist nicht erreichbar.</translation>
  </message>
  <message>
   <source>The broker at %1 does not answer.</source>
   <translation>Der Broker unter %1 antwortet nicht.</translation>
  </message>
  <message>
   <source>The broker at %1 hung up. Check whether that port is for mqtts:// or mqtt://.</source>
   <translation>Der Broker unter %1 hat getrennt. Prüfen, ob der Port für mqtts:// oder mqtt:// ist.</translation>
  </message>
  <message>
   <source>The broker at %1 refused the connection: %2.</source>
   <translation>Der Broker unter %1 hat die Verbindung abgelehnt: %2.</translation>
  </message>
  <message>
   <source>The broker at %1 refused the login: it is wrong, revoked or missing.</source>
   <translation>Der Broker unter %1 hat die Anmeldung abgelehnt: Sie ist falsch, widerrufen oder fehlt.</translation>
  </message>
  <message>
   <source>The broker does not answer.</source>
   <translation>Der Broker antwortet nicht.</translation>
  </message>
  <message>
   <source>The broker does not let this login read %1.</source>
   <translation>Der Broker lässt dieses Konto %1 nicht lesen.</translation>
  </message>
  <message>
   <source>The broker does not let this login write %1.</source>
   <translation>Der Broker lässt dieses Konto %1 nicht schreiben.</translation>
  </message>
  <message>
   <source>The broker keeps hanging up. Another client may have the same name or login.</source>
   <translation>Der Broker trennt immer wieder. Evtl. hat ein anderer Client denselben Namen oder dasselbe Konto.</translation>
  </message>
  <message>
   <source>The broker's name, in %1, cannot be found.</source>
   <translation>Der Name des Brokers in %1 wurde nicht gefunden.</translation>
  </message>
  <message>
   <source>The camera failed: %1</source>
   <translation>Kamerafehler: %1</translation>
  </message>
  <message>
   <source>The camera gives no picture. Another program may be using it.</source>
   <translation>Die Kamera liefert kein Bild. Evtl. nutzt ein anderes Programm sie.</translation>
  </message>
  <message>
   <source>The certificate of the broker at %1 is for another host name.</source>
   <translation>Das Zertifikat des Brokers unter %1 gilt für einen anderen Hostnamen.</translation>
  </message>
  <message>
   <source>The certificate of the broker at %1 is not from the trusted authority, or is out of date.</source>
   <translation>Das Zertifikat des Brokers unter %1 stammt nicht von der vertrauten Stelle oder ist abgelaufen.</translation>
  </message>
  <message>
   <source>The clock was put back, and showed %1 twice; give %2 or %3 from the start.</source>
   <translation>Die Uhr wurde zurückgestellt und zeigte %1 zweimal; %2 oder %3 ab Beginn angeben.</translation>
  </message>
  <message>
   <source>The connection to the broker was lost.</source>
   <translation>Die Verbindung zum Broker ist abgebrochen.</translation>
  </message>
  <message>
   <source>The cuff springs a leak during its first cycle, and is replaced after 4 minutes.</source>
   <translation>Die Manschette wird bei der ersten Messung undicht und nach 4 Minuten ersetzt.</translation>
  </message>
  <message>
   <source>The device sends far more packets than any sensor. Check its address and its firmware.</source>
   <translation>Das Gerät sendet weit mehr Pakete als jeder Sensor. Adresse und Firmware prüfen.</translation>
  </message>
  <message>
   <source>The device sends no measurements that Pulseward understands. Check the protocol in its address.</source>
   <translation>Das Gerät sendet keine Messwerte, die Pulseward versteht. Protokoll in der Adresse prüfen.</translation>
  </message>
  <message>
   <source>The heart slows and stops. It starts again after a minute.</source>
   <translation>Das Herz wird langsam, steht still und schlägt nach einer Minute wieder.</translation>
  </message>
  <message>
   <source>The last badge cannot be removed. Add another first.</source>
   <translation>Der letzte Ausweis lässt sich nicht entfernen. Erst einen weiteren anlegen.</translation>
  </message>
  <message>
   <source>The link is closed.</source>
   <translation>Die Verbindung ist geschlossen.</translation>
  </message>
  <message>
   <source>The link to the broker at %1 cannot be set up: %2</source>
   <translation>Die Verbindung zum Broker unter %1 lässt sich nicht einrichten: %2</translation>
  </message>
  <message>
   <source>The patient gets up, walks for three minutes, sits down and goes back to bed.</source>
   <translation>Der Patient steht auf, geht drei Minuten, setzt sich und legt sich wieder hin.</translation>
  </message>
  <message>
   <source>The patient gets up, walks, trips, and lies on the floor for a minute and a half.</source>
   <translation>Der Patient steht auf, geht, stolpert und liegt 90 Sekunden am Boden.</translation>
  </message>
  <message>
   <source>The picture shows several codes of one kind. Show only the one that you mean.</source>
   <translation>Das Bild zeigt mehrere Codes einer Art. Nur den gemeinten zeigen.</translation>
  </message>
  <message>
   <source>The record does not say when it was made; give the time from its start.</source>
   <translation>Die Aufzeichnung hat kein Datum; die Zeit ab Beginn angeben.</translation>
  </message>
  <message>
   <source>The scanner on %1 did not end its code. Set it to 9600 baud and to send Enter.</source>
   <translation>Der Scanner an %1 hat den Code nicht abgeschlossen. Auf 9600 Baud und Senden von Enter stellen.</translation>
  </message>
  <message>
   <source>The scanner on %1 was unplugged.</source>
   <translation>Der Scanner an %1 wurde abgezogen.</translation>
  </message>
  <message>
   <source>The scanner's port %1 is in use, or this user is not in the group "dialout".</source>
   <translation>Der Scanner-Port %1 ist belegt, oder der Benutzer ist nicht in der Gruppe „dialout“.</translation>
  </message>
  <message>
   <source>The screen must lock after 30 s to 1 h.</source>
   <translation>Der Bildschirm muss nach 30 s bis 1 h sperren.</translation>
  </message>
  <message>
   <source>The sensor has stopped sending. Check its battery, and that it is in place.</source>
   <translation>Der Sensor sendet nicht mehr. Akku und Sitz prüfen.</translation>
  </message>
  <message>
   <source>The sensor is out of range or switched off, or another device is connected to it.</source>
   <translation>Der Sensor ist außer Reichweite, aus oder mit einem anderen Gerät verbunden.</translation>
  </message>
  <message>
   <source>The sensor on %1 takes no commands. Unplug it and plug it in again.</source>
   <translation>Der Sensor an %1 nimmt keine Befehle an. Abziehen und wieder anschließen.</translation>
  </message>
  <message>
   <source>The sensor refused a request. It may need pairing in the system's Bluetooth settings.</source>
   <translation>Der Sensor hat eine Anfrage abgelehnt. Evtl. in den Bluetooth-Einstellungen des Systems koppeln.</translation>
  </message>
  <message>
   <source>The sensor sends nothing. Check that it is switched on and in place.</source>
   <translation>Der Sensor sendet nichts. Prüfen, ob er eingeschaltet und angelegt ist.</translation>
  </message>
  <message>
   <source>The sensor takes commands too slowly. Move it closer.</source>
   <translation>Der Sensor nimmt Befehle zu langsam an. Näher heranbringen.</translation>
  </message>
  <message>
   <source>The station cannot be heard: %1.</source>
   <translation>Die Zentrale ist nicht zu hören: %1.</translation>
  </message>
  <message>
   <source>The station cannot hear: %1.</source>
   <translation>Die Zentrale kann nicht hören: %1.</translation>
  </message>
  <message>
   <source>There is no port %1. Plug the sensor in, or check the port's name.</source>
   <translation>Den Port %1 gibt es nicht. Sensor anschließen oder Portnamen prüfen.</translation>
  </message>
  <message>
   <source>There is not enough memory to store the badge.</source>
   <translation>Nicht genug Arbeitsspeicher, um den Ausweis zu speichern.</translation>
  </message>
  <message>
   <source>This GS1 code has a wrong check digit, date or length. Try again.</source>
   <translation>Prüfziffer, Datum oder Länge dieses GS1-Codes ist falsch. Erneut versuchen.</translation>
  </message>
  <message>
   <source>This code holds characters that cannot be shown.</source>
   <translation>Dieser Code enthält nicht darstellbare Zeichen.</translation>
  </message>
  <message>
   <source>This code is empty.</source>
   <translation>Dieser Code ist leer.</translation>
  </message>
  <message>
   <source>This code is too long for a wristband or a badge.</source>
   <translation>Dieser Code ist zu lang für ein Armband oder einen Ausweis.</translation>
  </message>
  <message>
   <source>This code is too long.</source>
   <translation>Dieser Code ist zu lang.</translation>
  </message>
  <message>
   <source>This code names a place.</source>
   <translation>Dieser Code nennt einen Ort.</translation>
  </message>
  <message>
   <source>This code names both a patient and a member of staff.</source>
   <translation>Dieser Code nennt zugleich einen Patienten und einen Mitarbeiter.</translation>
  </message>
  <message>
   <source>This code names no patient, badge or device.</source>
   <translation>Dieser Code nennt weder Patient noch Ausweis noch Gerät.</translation>
  </message>
  <message>
   <source>This computer has no Bluetooth adapter. Plug one in.</source>
   <translation>Dieser Computer hat keinen Bluetooth-Adapter. Einen anschließen.</translation>
  </message>
  <message>
   <source>This device is not a sensor that Pulseward can read. Check its address.</source>
   <translation>Pulseward kann dieses Gerät nicht als Sensor lesen. Adresse prüfen.</translation>
  </message>
  <message>
   <source>This device is not the Pulseward sensor that its label describes.</source>
   <translation>Dieses Gerät ist nicht der Pulseward-Sensor, den sein Etikett nennt.</translation>
  </message>
  <message>
   <source>Ventricular tachycardia: a short run with a pulse, then a faster one that loses it.</source>
   <translation>Kammertachykardie: eine kurze Salve mit Puls, dann eine schnellere ohne.</translation>
  </message>
  <message>
   <source>a demo bed has no audio devices</source>
   <translation>ein Demo-Bett hat keine Audiogeräte</translation>
  </message>
  <message>
   <source>a label's name must end in .png, .svg or .pdf</source>
   <translation>der Name eines Etiketts muss auf .png, .svg oder .pdf enden</translation>
  </message>
  <message>
   <source>cannot be read as a picture: %1</source>
   <translation>nicht als Bild lesbar: %1</translation>
  </message>
  <message>
   <source>its microphone is off while no screen shows the call</source>
   <translation>das Mikrofon ist aus, solange kein Bildschirm den Anruf zeigt</translation>
  </message>
  <message>
   <source>its microphone is off without a chime</source>
   <translation>das Mikrofon bleibt ohne Signalton aus</translation>
  </message>
  <message>
   <source>its sound is switched off</source>
   <translation>der Ton ist ausgeschaltet</translation>
  </message>
  <message>
   <source>shows no readable QR, Data Matrix or Code 128 code</source>
   <translation>zeigt keinen lesbaren QR-, Data-Matrix- oder Code-128-Code</translation>
  </message>
  <message>
   <source>the code would not read back; choose another kind of barcode</source>
   <translation>der Code wäre nicht lesbar; eine andere Art Barcode wählen</translation>
  </message>
  <message>
   <source>the text does not fit this kind of barcode: %1</source>
   <translation>der Text passt nicht in diese Art Barcode: %1</translation>
  </message>
  <message>
   <source>there is no such file</source>
   <translation>diese Datei gibt es nicht</translation>
  </message>
 </context>
 <context>
  <name>Screen</name>
  <message>
   <source> or </source>
   <translation> oder </translation>
  </message>
  <message>
   <source>%</source>
   <translation>%</translation>
  </message>
  <message>
   <source>%1
    Inner: %2
    Outer: %3</source>
   <translation>%1
    Innen: %2
    Außen: %3</translation>
  </message>
  <message>
   <source>%1
Slope %2</source>
   <translation>%1
Steigung %2</translation>
  </message>
  <message>
   <source>%1   bar 1 mV</source>
   <translation>%1   Balken 1 mV</translation>
  </message>
  <message>
   <source>%1   scale %2–%3</source>
   <translation>%1   Skala %2–%3</translation>
  </message>
  <message>
   <source>%1  %2 %3 %4</source>
   <translation>%1  %2 %3 %4</translation>
  </message>
  <message>
   <source>%1  %2 %3 %4 (arterial)</source>
   <translation>%1  %2 %3 %4 (arteriell)</translation>
  </message>
  <message>
   <source>%1  ·  %2</source>
   <translation>%1  ·  %2</translation>
  </message>
  <message>
   <source>%1 %2 %3</source>
   <translation>%1 %2 %3</translation>
  </message>
  <message>
   <source>%1 %2 ›</source>
   <translation>%1 %2 ›</translation>
  </message>
  <message>
   <source>%1 (%2)</source>
   <translation>%1 (%2)</translation>
  </message>
  <message>
   <source>%1 (ID %2)</source>
   <translation>%1 (ID %2)</translation>
  </message>
  <message>
   <source>%1 (ended)</source>
   <translation>%1 (beendet)</translation>
  </message>
  <message>
   <source>%1 ago</source>
   <translation>vor %1</translation>
  </message>
  <message>
   <source>%1 alarms</source>
   <translation>%1 Alarme</translation>
  </message>
  <message>
   <source>%1 days</source>
   <translation>%1 Tage</translation>
  </message>
  <message>
   <source>%1 earlier: %2</source>
   <translation>%1 früher: %2</translation>
  </message>
  <message>
   <source>%1 for %2</source>
   <translation>%1 für %2</translation>
  </message>
  <message>
   <source>%1 from %2</source>
   <translation>%1 ab %2</translation>
  </message>
  <message>
   <source>%1 h</source>
   <translation>%1 h</translation>
  </message>
  <message>
   <source>%1 h %2 min</source>
   <translation>%1 h %2 min</translation>
  </message>
  <message>
   <source>%1 has a badge</source>
   <translation>%1 hat einen Ausweis</translation>
  </message>
  <message>
   <source>%1 held</source>
   <translation>%1 zurückgehalten</translation>
  </message>
  <message>
   <source>%1 is in this bed. Discharge them, and admit ID %2?</source>
   <translation>%1 liegt in diesem Bett. Entlassen und ID %2 aufnehmen?</translation>
  </message>
  <message>
   <source>%1 later: %2</source>
   <translation>%1 später: %2</translation>
  </message>
  <message>
   <source>%1 limits</source>
   <translation>Grenzen für %1</translation>
  </message>
  <message>
   <source>%1 min</source>
   <translation>%1 min</translation>
  </message>
  <message>
   <source>%1 min %2 s</source>
   <translation>%1 min %2 s</translation>
  </message>
  <message>
   <source>%1 more: touch a trace</source>
   <translation>%1 weitere: Kurve antippen</translation>
  </message>
  <message>
   <source>%1 ms</source>
   <translation>%1 ms</translation>
  </message>
  <message>
   <source>%1 must be a number, not “%2”.</source>
   <translation>%1 muss eine Zahl sein, nicht „%2“.</translation>
  </message>
  <message>
   <source>%1 must be from %2 to %3 %4.</source>
   <translation>%1 muss zwischen %2 und %3 %4 liegen.</translation>
  </message>
  <message>
   <source>%1 of %2</source>
   <translation>%1 von %2</translation>
  </message>
  <message>
   <source>%1 of %2 ›</source>
   <translation>%1 von %2 ›</translation>
  </message>
  <message>
   <source>%1 played</source>
   <translation>%1 abgespielt</translation>
  </message>
  <message>
   <source>%1 played of %2</source>
   <translation>%1 von %2 abgespielt</translation>
  </message>
  <message>
   <source>%1 s</source>
   <translation>%1 s</translation>
  </message>
  <message>
   <source>%1 trace</source>
   <translation>Kurve %1</translation>
  </message>
  <message>
   <source>%1 urgent alarms would be lost or lowered</source>
   <translation>%1 dringende Alarme entfielen oder würden herabgestuft</translation>
  </message>
  <message>
   <source>%1 was refused: %2</source>
   <translation>%1 wurde abgelehnt: %2</translation>
  </message>
  <message>
   <source>%1 y</source>
   <translation>%1 J.</translation>
  </message>
  <message>
   <source>%1 · %2</source>
   <translation>%1 · %2</translation>
  </message>
  <message>
   <source>%1 · %2 · %3</source>
   <translation>%1 · %2 · %3</translation>
  </message>
  <message>
   <source>%1 · in use</source>
   <translation>%1 · aktiv</translation>
  </message>
  <message>
   <source>%1 ×%L2</source>
   <translation>%1 ×%L2</translation>
  </message>
  <message>
   <source>%1 – %2</source>
   <translation>%1 – %2</translation>
  </message>
  <message>
   <source>%1, %2</source>
   <translation>%1, %2</translation>
  </message>
  <message>
   <source>%1, %2 %3</source>
   <translation>%1, %2 %3</translation>
  </message>
  <message>
   <source>%1, arterial</source>
   <translation>%1, arteriell</translation>
  </message>
  <message>
   <source>%1, cuff</source>
   <translation>%1, NIBP</translation>
  </message>
  <message>
   <source>%1, estimate</source>
   <translation>%1, geschätzt</translation>
  </message>
  <message>
   <source>%1, from %2 to %3</source>
   <translation>%1, von %2 bis %3</translation>
  </message>
  <message>
   <source>%1, up to %2</source>
   <translation>%1, bis %2</translation>
  </message>
  <message>
   <source>%1/%2 (%3)</source>
   <translation>%1/%2 (%3)</translation>
  </message>
  <message>
   <source>%1/%2 (%3) %4</source>
   <translation>%1/%2 (%3) %4</translation>
  </message>
  <message>
   <source>%1/min</source>
   <translation>%1/min</translation>
  </message>
  <message>
   <source>%1: %2</source>
   <translation>%1: %2</translation>
  </message>
  <message>
   <source>%1: %2 cannot be above %3.</source>
   <translation>%1: %2 darf nicht über %3 liegen.</translation>
  </message>
  <message>
   <source>%1: %2 cannot be below %3.</source>
   <translation>%1: %2 darf nicht unter %3 liegen.</translation>
  </message>
  <message>
   <source>%1: %2 must be below %3.</source>
   <translation>%1: %2 muss unter %3 liegen.</translation>
  </message>
  <message>
   <source>%1: acknowledged</source>
   <translation>%1: quittiert</translation>
  </message>
  <message>
   <source>%1: acknowledged by %2</source>
   <translation>%1: quittiert von %2</translation>
  </message>
  <message>
   <source>%1: battery %2 %</source>
   <translation>%1: Akku %2 %</translation>
  </message>
  <message>
   <source>%1: earlier</source>
   <translation>%1: früher</translation>
  </message>
  <message>
   <source>%1: ended</source>
   <translation>%1: beendet</translation>
  </message>
  <message>
   <source>%1: hold ended</source>
   <translation>%1: Zurückhalten beendet</translation>
  </message>
  <message>
   <source>%1: later</source>
   <translation>%1: später</translation>
  </message>
  <message>
   <source>%1: no data</source>
   <translation>%1: keine Daten</translation>
  </message>
  <message>
   <source>%1: no signal recorded</source>
   <translation>%1: kein Signal aufgezeichnet</translation>
  </message>
  <message>
   <source>%1: off</source>
   <translation>%1: aus</translation>
  </message>
  <message>
   <source>%1: on</source>
   <translation>%1: ein</translation>
  </message>
  <message>
   <source>%1: reset</source>
   <translation>%1: rückgesetzt</translation>
  </message>
  <message>
   <source>%1: reset by %2</source>
   <translation>%1: rückgesetzt von %2</translation>
  </message>
  <message>
   <source>%1: show %2</source>
   <translation>%1: %2 zeigen</translation>
  </message>
  <message>
   <source>%1: sounding again</source>
   <translation>%1: ertönt wieder</translation>
  </message>
  <message>
   <source>%1: that side had no limits, so it needs both.</source>
   <translation>%1: Diese Seite hatte keine Grenzen und braucht daher beide.</translation>
  </message>
  <message>
   <source>%1: the bed confirmed.</source>
   <translation>%1: vom Bett bestätigt.</translation>
  </message>
  <message>
   <source>%1: the bed did not answer. It may or may not have obeyed.</source>
   <translation>%1: Das Bett hat nicht geantwortet. Ob es den Befehl ausgeführt hat, ist unklar.</translation>
  </message>
  <message>
   <source>%1: waiting for the bed…</source>
   <translation>%1: Warten auf das Bett…</translation>
  </message>
  <message>
   <source>%1: zoom in</source>
   <translation>%1: vergrößern</translation>
  </message>
  <message>
   <source>%1: zoom out</source>
   <translation>%1: verkleinern</translation>
  </message>
  <message>
   <source>%1–%2 of %3</source>
   <translation>%1–%2 von %3</translation>
  </message>
  <message>
   <source>%2 of %1</source>
   <translation>%2 von %1</translation>
  </message>
  <message>
   <source>%L1 cm</source>
   <translation>%L1 cm</translation>
  </message>
  <message>
   <source>%L1 kg</source>
   <translation>%L1 kg</translation>
  </message>
  <message>
   <source>%L1 mV</source>
   <translation>%L1 mV</translation>
  </message>
  <message>
   <source>%L1 mm/mV</source>
   <translation>%L1 mm/mV</translation>
  </message>
  <message>
   <source>%L1 mm/s</source>
   <translation>%L1 mm/s</translation>
  </message>
  <message>
   <source>%L1 s</source>
   <translation>%L1 s</translation>
  </message>
  <message>
   <source>%L1 to %L2 %3</source>
   <translation>%L1 bis %L2 %3</translation>
  </message>
  <message>
   <source>%L1 ± %L2 %3/ms</source>
   <translation>%L1 ± %L2 %3/ms</translation>
  </message>
  <message>
   <source>+%1 %</source>
   <translation>+%1 %</translation>
  </message>
  <message>
   <source>+%1 more</source>
   <translation>+%1</translation>
  </message>
  <message>
   <source>+%1 more:  %2</source>
   <translation>+%1 weitere:  %2</translation>
  </message>
  <message>
   <source>, then </source>
   <translation>, dann </translation>
  </message>
  <message>
   <source>/min</source>
   <translation>/min</translation>
  </message>
  <message>
   <source>1 day</source>
   <translation>1 Tag</translation>
  </message>
  <message>
   <source>1 urgent alarm would be lost or lowered</source>
   <translation>1 dringender Alarm entfiele oder würde herabgestuft</translation>
  </message>
  <message>
   <source>95 %: %1 to %2</source>
   <translation>95 %: %1 bis %2</translation>
  </message>
  <message>
   <source>&lt;1 min</source>
   <translation>&lt;1 min</translation>
  </message>
  <message>
   <source>A badge for %1</source>
   <translation>Ein Ausweis für %1</translation>
  </message>
  <message>
   <source>A date and time, or h:mm:ss from the start</source>
   <translation>Datum und Uhrzeit, oder h:mm:ss ab Beginn</translation>
  </message>
  <message>
   <source>A demo, or a monitor without badges, never locks by itself.</source>
   <translation>Eine Demo oder ein Monitor ohne Ausweise sperrt nie von selbst.</translation>
  </message>
  <message>
   <source>A new patient, or the monitor restarted. Anything half entered was dropped.</source>
   <translation>Neuer Patient oder Neustart des Monitors. Unfertige Eingaben wurden verworfen.</translation>
  </message>
  <message>
   <source>A note about the moment that the waveforms show</source>
   <translation>Eine Notiz zum Zeitpunkt, den die Kurven zeigen</translation>
  </message>
  <message>
   <source>A note cannot be changed later</source>
   <translation>Eine Notiz ist später nicht änderbar</translation>
  </message>
  <message>
   <source>A note cannot be changed once it is added.</source>
   <translation>Eine hinzugefügte Notiz ist nicht mehr änderbar.</translation>
  </message>
  <message>
   <source>A reading is due now</source>
   <translation>Messung jetzt fällig</translation>
  </message>
  <message>
   <source>A restart will undo the change. %1</source>
   <translation>Ein Neustart verwirft die Änderung. %1</translation>
  </message>
  <message>
   <source>A stay is deleted %1 after it ended.</source>
   <translation>Ein Aufenthalt wird %1 nach seinem Ende gelöscht.</translation>
  </message>
  <message>
   <source>A summary, trends and alarm strips, to print or file.</source>
   <translation>Zusammenfassung, Trends und Alarmstreifen, zum Drucken oder Ablegen.</translation>
  </message>
  <message>
   <source>A touch starts a new simulated patient.</source>
   <translation>Antippen startet einen neuen simulierten Patienten.</translation>
  </message>
  <message>
   <source>A value that you enter holds for the whole run. An empty box stays as it was at the bed, in grey, with any changes made there.</source>
   <translation>Ein eingegebener Wert gilt für den ganzen Lauf. Ein leeres Feld bleibt wie am Bett (grau), samt dortigen Änderungen.</translation>
  </message>
  <message>
   <source>About the patient</source>
   <translation>Zum Patienten</translation>
  </message>
  <message>
   <source>Above %1</source>
   <translation>Über %1</translation>
  </message>
  <message>
   <source>Accents</source>
   <translation>Akzente</translation>
  </message>
  <message>
   <source>Acknowledge</source>
   <translation>Quittieren</translation>
  </message>
  <message>
   <source>Acknowledge here</source>
   <translation>Hier quittieren</translation>
  </message>
  <message>
   <source>Acknowledged</source>
   <translation>Quittiert</translation>
  </message>
  <message>
   <source>Activity unknown</source>
   <translation>Aktivität unbekannt</translation>
  </message>
  <message>
   <source>Adaptive</source>
   <translation>Adaptiv</translation>
  </message>
  <message>
   <source>Adaptive: off</source>
   <translation>Adaptiv: aus</translation>
  </message>
  <message>
   <source>Adaptive: on</source>
   <translation>Adaptiv: ein</translation>
  </message>
  <message>
   <source>Add</source>
   <translation>Hinzufügen</translation>
  </message>
  <message>
   <source>Add at %1</source>
   <translation>Bei %1 anfügen</translation>
  </message>
  <message>
   <source>Add badge</source>
   <translation>Neuer Ausweis</translation>
  </message>
  <message>
   <source>Add note</source>
   <translation>Neue Notiz</translation>
  </message>
  <message>
   <source>Add the time of day to each row of waveforms</source>
   <translation>Uhrzeit in jede Kurvenzeile schreiben</translation>
  </message>
  <message>
   <source>Adding a note keeps this recording in the list of stays.</source>
   <translation>Mit einer Notiz bleibt diese Aufzeichnung in der Liste der Aufenthalte.</translation>
  </message>
  <message>
   <source>Admit</source>
   <translation>Aufnehmen</translation>
  </message>
  <message>
   <source>Admit a patient</source>
   <translation>Patient aufnehmen</translation>
  </message>
  <message>
   <source>Admit first</source>
   <translation>Erst aufnehmen</translation>
  </message>
  <message>
   <source>Admitted %1</source>
   <translation>Aufgenommen %1</translation>
  </message>
  <message>
   <source>Age and build</source>
   <translation>Alter und Statur</translation>
  </message>
  <message>
   <source>Age must be %1 to %2: adults only.</source>
   <translation>Alter muss %1 bis %2 sein: nur Erwachsene.</translation>
  </message>
  <message>
   <source>Age, years</source>
   <translation>Alter, Jahre</translation>
  </message>
  <message>
   <source>Air or oxygen</source>
   <translation>Luft oder Sauerstoff</translation>
  </message>
  <message>
   <source>Alarm after %1; if very high or low, %2.</source>
   <translation>Alarm nach %1; sehr hoch oder tief: %2.</translation>
  </message>
  <message>
   <source>Alarm at %1</source>
   <translation>Alarm an %1</translation>
  </message>
  <message>
   <source>Alarm bar</source>
   <translation>Alarmleiste</translation>
  </message>
  <message>
   <source>Alarm history</source>
   <translation>Alarmverlauf</translation>
  </message>
  <message>
   <source>Alarm list</source>
   <translation>Alarmliste</translation>
  </message>
  <message>
   <source>Alarm off: %1</source>
   <translation>Alarm aus: %1</translation>
  </message>
  <message>
   <source>Alarm setup</source>
   <translation>Alarm-Setup</translation>
  </message>
  <message>
   <source>Alarm volume</source>
   <translation>Alarmlautstärke</translation>
  </message>
  <message>
   <source>Alarm ›</source>
   <translation>Alarm ›</translation>
  </message>
  <message>
   <source>Alarms</source>
   <translation>Alarme</translation>
  </message>
  <message>
   <source>Alarms and calls now</source>
   <translation>Aktuelle Alarme und Rufe</translation>
  </message>
  <message>
   <source>Alarms and holds</source>
   <translation>Alle Alarme</translation>
  </message>
  <message>
   <source>Alarms by kind</source>
   <translation>Alarme nach Art</translation>
  </message>
  <message>
   <source>Alarms elsewhere</source>
   <translation>Alarme anderswo</translation>
  </message>
  <message>
   <source>Alarms that sound</source>
   <translation>Ausgelöste Alarme</translation>
  </message>
  <message>
   <source>Alarms that would differ</source>
   <translation>Alarme, die anders wären</translation>
  </message>
  <message>
   <source>Alert</source>
   <translation>Wach</translation>
  </message>
  <message>
   <source>All</source>
   <translation>Alle</translation>
  </message>
  <message>
   <source>All files (*)</source>
   <translation>Alle Dateien (*)</translation>
  </message>
  <message>
   <source>Analysing %1</source>
   <translation>%1 wird analysiert</translation>
  </message>
  <message>
   <source>Annotations</source>
   <translation>Annotationen</translation>
  </message>
  <message>
   <source>Another device</source>
   <translation>Anderes Gerät</translation>
  </message>
  <message>
   <source>Another patient's sensor</source>
   <translation>Sensor eines anderen Patienten</translation>
  </message>
  <message>
   <source>Another patient's wristband</source>
   <translation>Armband eines anderen Patienten</translation>
  </message>
  <message>
   <source>Answer call</source>
   <translation>Ruf annehmen</translation>
  </message>
  <message>
   <source>Any badge with a barcode will do. Or make a new one, and print its label.</source>
   <translation>Jeder Ausweis mit Barcode genügt. Oder einen neuen erstellen und sein Etikett drucken.</translation>
  </message>
  <message>
   <source>Apnea</source>
   <translation>Apnoe</translation>
  </message>
  <message>
   <source>Apnea alarm</source>
   <translation>Apnoealarm</translation>
  </message>
  <message>
   <source>Apply</source>
   <translation>Anwenden</translation>
  </message>
  <message>
   <source>Arm raise</source>
   <translation>Armheben</translation>
  </message>
  <message>
   <source>Art</source>
   <translation>Art</translation>
  </message>
  <message>
   <source>Arterial</source>
   <translation>Arteriell</translation>
  </message>
  <message>
   <source>Arterial line</source>
   <translation>Arteriell</translation>
  </message>
  <message>
   <source>Asking the bed…</source>
   <translation>Anfrage an das Bett…</translation>
  </message>
  <message>
   <source>Asystole, fibrillation and no pulse are always on.</source>
   <translation>Asystolie, Flimmern und „Kein Puls“ sind immer an.</translation>
  </message>
  <message>
   <source>At the bed</source>
   <translation>Am Bett</translation>
  </message>
  <message>
   <source>At the bed: %1 %2</source>
   <translation>Am Bett: %1 %2</translation>
  </message>
  <message>
   <source>Audio paused</source>
   <translation>Ton pausiert</translation>
  </message>
  <message>
   <source>Audio paused %1</source>
   <translation>Ton-Pause %1</translation>
  </message>
  <message>
   <source>Auto</source>
   <translation>Auto</translation>
  </message>
  <message>
   <source>Automatic</source>
   <translation>Automatisch</translation>
  </message>
  <message>
   <source>Automatic cycles are off until you touch Start cuff</source>
   <translation>Automatik aus, bis Sie „NIBP Start“ berühren</translation>
  </message>
  <message>
   <source>BDF+ (EDF+ in 24 bits)</source>
   <translation>BDF+ (EDF+ mit 24 Bit)</translation>
  </message>
  <message>
   <source>BP</source>
   <translation>BD</translation>
  </message>
  <message>
   <source>BP source</source>
   <translation>BD-Quelle</translation>
  </message>
  <message>
   <source>BP · %1</source>
   <translation>BD · %1</translation>
  </message>
  <message>
   <source>Back</source>
   <translation>Zurück</translation>
  </message>
  <message>
   <source>Badge</source>
   <translation>Ausweis</translation>
  </message>
  <message>
   <source>Badge alone</source>
   <translation>Nur Ausweis</translation>
  </message>
  <message>
   <source>Badge and PIN</source>
   <translation>Ausweis und PIN</translation>
  </message>
  <message>
   <source>Badges</source>
   <translation>Ausweise</translation>
  </message>
  <message>
   <source>Battery %1 %</source>
   <translation>Akku %1 %</translation>
  </message>
  <message>
   <source>Beat tone</source>
   <translation>Pulston</translation>
  </message>
  <message>
   <source>Beats</source>
   <translation>Schläge</translation>
  </message>
  <message>
   <source>Bed</source>
   <translation>Bett</translation>
  </message>
  <message>
   <source>Bed %1</source>
   <translation>Bett %1</translation>
  </message>
  <message>
   <source>Bed %1 · %2</source>
   <translation>Bett %1 · %2</translation>
  </message>
  <message>
   <source>Bed %1: another monitor has this name</source>
   <translation>Bett %1: Name doppelt vergeben</translation>
  </message>
  <message>
   <source>Bed %1: connecting to the ward</source>
   <translation>Bett %1: verbindet mit Station</translation>
  </message>
  <message>
   <source>Bed %1: heard at the station</source>
   <translation>Bett %1: mit Zentrale verbunden</translation>
  </message>
  <message>
   <source>Bed %1: no station is listening</source>
   <translation>Bett %1: keine Zentrale</translation>
  </message>
  <message>
   <source>Bed %1: no ward network</source>
   <translation>Bett %1: kein Stationsnetz</translation>
  </message>
  <message>
   <source>Bed not heard</source>
   <translation>Kein Kontakt</translation>
  </message>
  <message>
   <source>Beds and alarms are shown and sounded. Until there is a badge, nothing can be acknowledged or changed from here.</source>
   <translation>Betten und Alarme werden angezeigt und ertönen. Ohne Ausweis lässt sich von hier nichts quittieren oder ändern.</translation>
  </message>
  <message>
   <source>Began</source>
   <translation>Beginn</translation>
  </message>
  <message>
   <source>Began %1, held %2</source>
   <translation>Beginn %1, zurückgehalten %2</translation>
  </message>
  <message>
   <source>Began %1, sounded %2</source>
   <translation>Beginn %1, ausgelöst %2</translation>
  </message>
  <message>
   <source>Begin</source>
   <translation>Beginnen</translation>
  </message>
  <message>
   <source>Below %1</source>
   <translation>Unter %1</translation>
  </message>
  <message>
   <source>Bias</source>
   <translation>Bias</translation>
  </message>
  <message>
   <source>Bland–Altman</source>
   <translation>Bland–Altman</translation>
  </message>
  <message>
   <source>Both apply from the next cycle.</source>
   <translation>Beides gilt ab der nächsten Messung.</translation>
  </message>
  <message>
   <source>Both chambers</source>
   <translation>Beide Kammern</translation>
  </message>
  <message>
   <source>By heart rate</source>
   <translation>Nach Herzfrequenz</translation>
  </message>
  <message>
   <source>CSV tables</source>
   <translation>CSV-Tabellen</translation>
  </message>
  <message>
   <source>Calibrate</source>
   <translation>Kalibrieren</translation>
  </message>
  <message>
   <source>Calibrate anew</source>
   <translation>Neu kalibrieren</translation>
  </message>
  <message>
   <source>Calibrate every</source>
   <translation>Kalibrieren alle</translation>
  </message>
  <message>
   <source>Calibrating diastolic, at %1</source>
   <translation>Kalibriert Diastole, bei %1</translation>
  </message>
  <message>
   <source>Calibrating systolic, at %1</source>
   <translation>Kalibriert Systole, bei %1</translation>
  </message>
  <message>
   <source>Calibrating the gains, at %1</source>
   <translation>Kalibriert Verstärkung, bei %1</translation>
  </message>
  <message>
   <source>Calibrating. Keep the wrist still.</source>
   <translation>Kalibriert gerade. Handgelenk ruhig halten.</translation>
  </message>
  <message>
   <source>Calibrating…</source>
   <translation>Kalibriert…</translation>
  </message>
  <message>
   <source>Calibration</source>
   <translation>Kalibrieren</translation>
  </message>
  <message>
   <source>Calipers</source>
   <translation>Zirkel</translation>
  </message>
  <message>
   <source>Call</source>
   <translation>Ruf</translation>
  </message>
  <message>
   <source>Call from %1</source>
   <translation>Anruf von %1</translation>
  </message>
  <message>
   <source>Call nurse</source>
   <translation>Pflege rufen</translation>
  </message>
  <message>
   <source>Calling the nurse</source>
   <translation>Ruft die Pflege</translation>
  </message>
  <message>
   <source>Calling…</source>
   <translation>Anruf läuft…</translation>
  </message>
  <message>
   <source>Camera</source>
   <translation>Kamera</translation>
  </message>
  <message>
   <source>Cancel</source>
   <translation>Abbrechen</translation>
  </message>
  <message>
   <source>Cannot be read</source>
   <translation>Nicht lesbar</translation>
  </message>
  <message>
   <source>Change patient</source>
   <translation>Patient wechseln</translation>
  </message>
  <message>
   <source>Chart</source>
   <translation>Diagramm</translation>
  </message>
  <message>
   <source>Check the date of birth</source>
   <translation>Geburtsdatum prüfen</translation>
  </message>
  <message>
   <source>Check the patient, then Reset</source>
   <translation>Patient prüfen, dann Rücksetzen</translation>
  </message>
  <message>
   <source>Choose a PIN</source>
   <translation>PIN wählen</translation>
  </message>
  <message>
   <source>Choose a PIN, or leave it empty</source>
   <translation>PIN wählen oder leer lassen</translation>
  </message>
  <message>
   <source>Choose the source of pressure. Another stands in while it has no number.</source>
   <translation>Druckquelle wählen. Solange sie keinen Wert hat, springt eine andere ein.</translation>
  </message>
  <message>
   <source>Choose…</source>
   <translation>Wählen…</translation>
  </message>
  <message>
   <source>Clinician</source>
   <translation>Arzt</translation>
  </message>
  <message>
   <source>Clock set back %1</source>
   <translation>Uhr um %1 zurückgestellt</translation>
  </message>
  <message>
   <source>Clock set forward %1</source>
   <translation>Uhr um %1 vorgestellt</translation>
  </message>
  <message>
   <source>Clocks back %1</source>
   <translation>Zeitumstellung: %1 zurück</translation>
  </message>
  <message>
   <source>Clocks forward %1</source>
   <translation>Zeitumstellung: %1 vor</translation>
  </message>
  <message>
   <source>Close</source>
   <translation>Schließen</translation>
  </message>
  <message>
   <source>Closed</source>
   <translation>Beendet</translation>
  </message>
  <message>
   <source>Compare</source>
   <translation>Vergleich</translation>
  </message>
  <message>
   <source>Comparing…</source>
   <translation>Vergleich läuft…</translation>
  </message>
  <message>
   <source>Compliance index  %1</source>
   <translation>Compliance-Index  %1</translation>
  </message>
  <message>
   <source>Connected</source>
   <translation>Verbunden</translation>
  </message>
  <message>
   <source>Consciousness</source>
   <translation>Bewusstsein</translation>
  </message>
  <message>
   <source>Cont. BP</source>
   <translation>Kont. BD</translation>
  </message>
  <message>
   <source>Continuous BP</source>
   <translation>Kontin. BD</translation>
  </message>
  <message>
   <source>Convulsing</source>
   <translation>Krampft</translation>
  </message>
  <message>
   <source>Convulsion alarm</source>
   <translation>Krampfalarm</translation>
  </message>
  <message>
   <source>Copies the selected rows, or all if none is selected</source>
   <translation>Kopiert die gewählten Zeilen, ohne Auswahl alle</translation>
  </message>
  <message>
   <source>Copy</source>
   <translation>Kopieren</translation>
  </message>
  <message>
   <source>Copying the rows…</source>
   <translation>Zeilen werden kopiert…</translation>
  </message>
  <message>
   <source>Cuff</source>
   <translation>NIBP</translation>
  </message>
  <message>
   <source>Cuff %1</source>
   <translation>NIBP %1</translation>
  </message>
  <message>
   <source>Cuff alone</source>
   <translation>Nur Manschette</translation>
  </message>
  <message>
   <source>Cuff file…</source>
   <translation>NIBP-Datei…</translation>
  </message>
  <message>
   <source>Cuff inflated</source>
   <translation>NIBP läuft</translation>
  </message>
  <message>
   <source>Cuff readings</source>
   <translation>Manschettenwerte</translation>
  </message>
  <message>
   <source>Cuff readings (*.csv)</source>
   <translation>Manschettenwerte (*.csv)</translation>
  </message>
  <message>
   <source>Cycle</source>
   <translation>Zyklus</translation>
  </message>
  <message>
   <source>DIA %1</source>
   <translation>DIA %1</translation>
  </message>
  <message>
   <source>Date of birth</source>
   <translation>Geburtsdatum</translation>
  </message>
  <message>
   <source>Date of birth: year-month-day</source>
   <translation>Geburtsdatum: Jahr-Monat-Tag</translation>
  </message>
  <message>
   <source>Decimal point</source>
   <translation>Komma</translation>
  </message>
  <message>
   <source>Defaults</source>
   <translation>Standard</translation>
  </message>
  <message>
   <source>Defaults on all tabs</source>
   <translation>Standard für alle Reiter</translation>
  </message>
  <message>
   <source>Deflating</source>
   <translation>Lässt ab</translation>
  </message>
  <message>
   <source>Deflation cycle</source>
   <translation>Ablassmessung</translation>
  </message>
  <message>
   <source>Delay</source>
   <translation>Verzögerung</translation>
  </message>
  <message>
   <source>Delay if very low or high</source>
   <translation>Verzögerung, sehr tief/hoch</translation>
  </message>
  <message>
   <source>Delays</source>
   <translation>Verzögerungen</translation>
  </message>
  <message>
   <source>Delete</source>
   <translation>Löschen</translation>
  </message>
  <message>
   <source>Delete old stays</source>
   <translation>Alte löschen</translation>
  </message>
  <message>
   <source>Delete stays after %1?</source>
   <translation>Aufenthalte nur %1 aufbewahren?</translation>
  </message>
  <message>
   <source>Details</source>
   <translation>Details</translation>
  </message>
  <message>
   <source>Diastolic</source>
   <translation>Diastole</translation>
  </message>
  <message>
   <source>Diastolic formula</source>
   <translation>Diastolenformel</translation>
  </message>
  <message>
   <source>Discard it</source>
   <translation>Verwerfen</translation>
  </message>
  <message>
   <source>Discharge</source>
   <translation>Entlassen</translation>
  </message>
  <message>
   <source>Discharge this patient?</source>
   <translation>Diesen Patienten entlassen?</translation>
  </message>
  <message>
   <source>Dismiss</source>
   <translation>Ausblenden</translation>
  </message>
  <message>
   <source>Display</source>
   <translation>Anzeige</translation>
  </message>
  <message>
   <source>Do not match</source>
   <translation>Nicht angleichen</translation>
  </message>
  <message>
   <source>Done</source>
   <translation>Fertig</translation>
  </message>
  <message>
   <source>Down after a fall</source>
   <translation>Liegt nach Sturz</translation>
  </message>
  <message>
   <source>Drop calibration</source>
   <translation>Kalibrierung verwerfen</translation>
  </message>
  <message>
   <source>ECG and pulse share no clock</source>
   <translation>EKG und Puls nicht synchron</translation>
  </message>
  <message>
   <source>ECG gain</source>
   <translation>EKG-Verstärkung</translation>
  </message>
  <message>
   <source>EDF+</source>
   <translation>EDF+</translation>
  </message>
  <message>
   <source>ENDED: not monitoring</source>
   <translation>BEENDET: keine Überwachung</translation>
  </message>
  <message>
   <source>Each limit must be from %1 to %2.</source>
   <translation>Jede Grenze muss zwischen %1 und %2 liegen.</translation>
  </message>
  <message>
   <source>Earlier</source>
   <translation>Früher</translation>
  </message>
  <message>
   <source>Early warning score</source>
   <translation>Frühwarnscore</translation>
  </message>
  <message>
   <source>Elbow</source>
   <translation>Ellenbogen</translation>
  </message>
  <message>
   <source>End the demo?</source>
   <translation>Demo beenden?</translation>
  </message>
  <message>
   <source>Ended</source>
   <translation>Beendet</translation>
  </message>
  <message>
   <source>Ended after %1.</source>
   <translation>Beendet nach %1.</translation>
  </message>
  <message>
   <source>Ended, not reset</source>
   <translation>Beendet, nicht rückgesetzt</translation>
  </message>
  <message>
   <source>Ended: %1</source>
   <translation>Beendet: %1</translation>
  </message>
  <message>
   <source>Enter cuff</source>
   <translation>BD-Eingabe</translation>
  </message>
  <message>
   <source>Error in %1, n = %2</source>
   <translation>Fehler in %1, n = %2</translation>
  </message>
  <message>
   <source>Escalated to %1</source>
   <translation>Eskaliert an %1</translation>
  </message>
  <message>
   <source>Estimate just before: %1/%2, off by %3/%4</source>
   <translation>Schätzung kurz zuvor: %1/%2, Abweichung %3/%4</translation>
  </message>
  <message>
   <source>Every %1</source>
   <translation>Alle %1</translation>
  </message>
  <message>
   <source>Every stay that ended more than %1 ago will be deleted, with its waveforms, alarms and notes. That includes those stored now, and cannot be undone.</source>
   <translation>Jeder Aufenthalt, dessen Ende mehr als %1 zurückliegt, wird samt Kurven, Alarmen und Notizen gelöscht. Das gilt auch für schon gespeicherte und ist endgültig.</translation>
  </message>
  <message>
   <source>Every waveform, with alarms, beats, cuff readings and notes as annotations.</source>
   <translation>Alle Kurven, mit Alarmen, Schlägen, Manschettenwerten und Notizen als Annotationen.</translation>
  </message>
  <message>
   <source>Export</source>
   <translation>Exportieren</translation>
  </message>
  <message>
   <source>Export to</source>
   <translation>Exportieren nach</translation>
  </message>
  <message>
   <source>Exported %1 to %2</source>
   <translation>%1 nach %2 exportiert</translation>
  </message>
  <message>
   <source>Export…</source>
   <translation>Export…</translation>
  </message>
  <message>
   <source>Extreme bradycardia below</source>
   <translation>Extreme Bradykardie unter</translation>
  </message>
  <message>
   <source>Extreme tachycardia above</source>
   <translation>Extreme Tachykardie über</translation>
  </message>
  <message>
   <source>FHIR R4 bundle</source>
   <translation>FHIR-R4-Bundle</translation>
  </message>
  <message>
   <source>Fall alarm</source>
   <translation>Sturzalarm</translation>
  </message>
  <message>
   <source>Falling</source>
   <translation>Stürzt</translation>
  </message>
  <message>
   <source>Female</source>
   <translation>Weiblich</translation>
  </message>
  <message>
   <source>Fibrillation</source>
   <translation>Flimmern</translation>
  </message>
  <message>
   <source>File</source>
   <translation>Datei</translation>
  </message>
  <message>
   <source>Filter</source>
   <translation>Filter</translation>
  </message>
  <message>
   <source>Filter by words</source>
   <translation>Nach Wörtern filtern</translation>
  </message>
  <message>
   <source>Finger cuff</source>
   <translation>Finger</translation>
  </message>
  <message>
   <source>Finger cuff stopped</source>
   <translation>Fingermessung gestoppt</translation>
  </message>
  <message>
   <source>Finger resting</source>
   <translation>Finger ruht</translation>
  </message>
  <message>
   <source>Finger, heart pulse</source>
   <translation>Finger, Herzpuls</translation>
  </message>
  <message>
   <source>Finger, induced pulse</source>
   <translation>Finger, induzierter Puls</translation>
  </message>
  <message>
   <source>Finished. Rest your arm</source>
   <translation>Fertig. Arm ablegen</translation>
  </message>
  <message>
   <source>Follows the mean</source>
   <translation>Folgt dem Mittel</translation>
  </message>
  <message>
   <source>For ever</source>
   <translation>Immer</translation>
  </message>
  <message>
   <source>Format</source>
   <translation>Format</translation>
  </message>
  <message>
   <source>From</source>
   <translation>Von</translation>
  </message>
  <message>
   <source>From %1 to %2. The cuff inflates when it did at the bed.</source>
   <translation>Von %1 bis %2. Die Manschette misst zu denselben Zeiten wie am Bett.</translation>
  </message>
  <message>
   <source>Full cycle</source>
   <translation>Volle Messung</translation>
  </message>
  <message>
   <source>Gain: %1</source>
   <translation>Verst.: %1</translation>
  </message>
  <message>
   <source>Gentler: stops just past the mean</source>
   <translation>Sanfter: stoppt knapp über dem Mittel</translation>
  </message>
  <message>
   <source>Give the file a name.</source>
   <translation>Der Datei einen Namen geben.</translation>
  </message>
  <message>
   <source>Go on writing</source>
   <translation>Weiterschreiben</translation>
  </message>
  <message>
   <source>Gone: %1</source>
   <translation>Entfällt: %1</translation>
  </message>
  <message>
   <source>Got up alarm</source>
   <translation>Aufstehalarm</translation>
  </message>
  <message>
   <source>HH:mm</source>
   <translation>HH:mm</translation>
  </message>
  <message>
   <source>HH:mm:ss</source>
   <translation>HH:mm:ss</translation>
  </message>
  <message>
   <source>HL7 v2.6 messages</source>
   <translation>HL7-v2.6-Nachrichten</translation>
  </message>
  <message>
   <source>HR</source>
   <translation>HF</translation>
  </message>
  <message>
   <source>Hand</source>
   <translation>Hand</translation>
  </message>
  <message>
   <source>Hang up</source>
   <translation>Auflegen</translation>
  </message>
  <message>
   <source>Heart</source>
   <translation>Herz</translation>
  </message>
  <message>
   <source>Height must be %1 to %2 cm.</source>
   <translation>Die Größe muss %1 bis %2 cm betragen.</translation>
  </message>
  <message>
   <source>Height, cm</source>
   <translation>Größe, cm</translation>
  </message>
  <message>
   <source>Held</source>
   <translation>Zurückgeh.</translation>
  </message>
  <message>
   <source>Held, not sounded</source>
   <translation>Zurückgehalten, ohne Ton</translation>
  </message>
  <message>
   <source>High</source>
   <translation>Hoch</translation>
  </message>
  <message>
   <source>High heart rate limits while walking</source>
   <translation>HF-Obergrenzen beim Gehen</translation>
  </message>
  <message>
   <source>High pressure limits while walking</source>
   <translation>Druck-Obergrenzen beim Gehen</translation>
  </message>
  <message>
   <source>High priority</source>
   <translation>Hohe Priorität</translation>
  </message>
  <message>
   <source>High risk</source>
   <translation>Risiko hoch</translation>
  </message>
  <message>
   <source>History</source>
   <translation>Verlauf</translation>
  </message>
  <message>
   <source>Hold still: %1</source>
   <translation>Stillhalten: %1</translation>
  </message>
  <message>
   <source>Hold to talk</source>
   <translation>Halten: sprechen</translation>
  </message>
  <message>
   <source>Holding the last cuff</source>
   <translation>Letzter Manschettenwert</translation>
  </message>
  <message>
   <source>How it works</source>
   <translation>So geht es</translation>
  </message>
  <message>
   <source>ID</source>
   <translation>ID</translation>
  </message>
  <message>
   <source>ID %1</source>
   <translation>ID %1</translation>
  </message>
  <message>
   <source>If the posture is wrong, calibrate: the patient stands, then lies on the back.</source>
   <translation>Bei falscher Lage kalibrieren: Der Patient steht, dann liegt er auf dem Rücken.</translation>
  </message>
  <message>
   <source>Image file</source>
   <translation>Bilddatei</translation>
  </message>
  <message>
   <source>In a new place on the body, the calibration no longer holds. It is dropped, and continuous pressure needs a new cuff reading.</source>
   <translation>An einer neuen Körperstelle gilt die Kalibrierung nicht mehr. Sie wird verworfen, und der kontinuierliche Druck braucht eine neue Manschettenmessung.</translation>
  </message>
  <message>
   <source>In position</source>
   <translation>In Position</translation>
  </message>
  <message>
   <source>Incomplete</source>
   <translation>Unvollständig</translation>
  </message>
  <message>
   <source>Inflates until the pulse vanishes</source>
   <translation>Pumpt, bis der Puls verschwindet</translation>
  </message>
  <message>
   <source>Inflating</source>
   <translation>Pumpt</translation>
  </message>
  <message>
   <source>Intermediate cycle</source>
   <translation>Zwischenmessung</translation>
  </message>
  <message>
   <source>Interval</source>
   <translation>Intervall</translation>
  </message>
  <message>
   <source>It is a wristband or another label, or it was misread.</source>
   <translation>Es ist ein Armband oder ein anderes Etikett, oder es wurde falsch gelesen.</translation>
  </message>
  <message>
   <source>It made no sound.</source>
   <translation>Er gab keinen Ton.</translation>
  </message>
  <message>
   <source>It was last worn by %1.</source>
   <translation>Zuletzt getragen von %1.</translation>
  </message>
  <message>
   <source>Keep</source>
   <translation>Behalten</translation>
  </message>
  <message>
   <source>Keep the recordings of past stays</source>
   <translation>Frühere Aufenthalte aufbewahren</translation>
  </message>
  <message>
   <source>Keeps this analysis in the list of stays</source>
   <translation>Behält diese Analyse in der Liste der Aufenthalte</translation>
  </message>
  <message>
   <source>Language</source>
   <translation>Sprache</translation>
  </message>
  <message>
   <source>Language (translations are machine-made)</source>
   <translation>Sprache (maschinell übersetzt)</translation>
  </message>
  <message>
   <source>Last event</source>
   <translation>Letztes Ereignis</translation>
  </message>
  <message>
   <source>Last reading: %1/%2 at %3.</source>
   <translation>Letzter Wert: %1/%2 um %3.</translation>
  </message>
  <message>
   <source>Lasted %1</source>
   <translation>Dauer %1</translation>
  </message>
  <message>
   <source>Lasted %1, not reset</source>
   <translation>Dauer %1, nicht rückgesetzt</translation>
  </message>
  <message>
   <source>Later</source>
   <translation>Später</translation>
  </message>
  <message>
   <source>Lay down alarm</source>
   <translation>Hinlegealarm</translation>
  </message>
  <message>
   <source>Leave empty what is not known.</source>
   <translation>Unbekanntes leer lassen.</translation>
  </message>
  <message>
   <source>Leave out who the patient is</source>
   <translation>Identität des Patienten weglassen</translation>
  </message>
  <message>
   <source>Length</source>
   <translation>Dauer</translation>
  </message>
  <message>
   <source>Length of the strip</source>
   <translation>Länge des Streifens</translation>
  </message>
  <message>
   <source>Let your arm hang down</source>
   <translation>Arm hängen lassen</translation>
  </message>
  <message>
   <source>Lie flat on your back</source>
   <translation>Flach auf den Rücken legen</translation>
  </message>
  <message>
   <source>Limits</source>
   <translation>Grenzen</translation>
  </message>
  <message>
   <source>Limits in force</source>
   <translation>Geltende Grenzen</translation>
  </message>
  <message>
   <source>Lines 1 s apart</source>
   <translation>Linienabstand 1 s</translation>
  </message>
  <message>
   <source>Listening to the bed.</source>
   <translation>Sie hören das Bett.</translation>
  </message>
  <message>
   <source>Lock</source>
   <translation>Sperren</translation>
  </message>
  <message>
   <source>Lock after no touch for</source>
   <translation>Ohne Berührung sperren nach</translation>
  </message>
  <message>
   <source>Locking</source>
   <translation>Sperre</translation>
  </message>
  <message>
   <source>Log</source>
   <translation>Protokoll</translation>
  </message>
  <message>
   <source>Log entries</source>
   <translation>Protokolleinträge</translation>
  </message>
  <message>
   <source>Low</source>
   <translation>Tief</translation>
  </message>
  <message>
   <source>Low must be below High.</source>
   <translation>„Tief“ muss unter „Hoch“ liegen.</translation>
  </message>
  <message>
   <source>Low priority</source>
   <translation>Niedrige Priorität</translation>
  </message>
  <message>
   <source>Low risk</source>
   <translation>Risiko gering</translation>
  </message>
  <message>
   <source>Lower your arm again</source>
   <translation>Arm wieder senken</translation>
  </message>
  <message>
   <source>Lower: %1</source>
   <translation>Senken: %1</translation>
  </message>
  <message>
   <source>Lowered: %1</source>
   <translation>Herabgestuft: %1</translation>
  </message>
  <message>
   <source>MAP %1</source>
   <translation>MAD %1</translation>
  </message>
  <message>
   <source>MAP² / SYS</source>
   <translation>MAD² / SYS</translation>
  </message>
  <message>
   <source>Make new</source>
   <translation>Neu erstellen</translation>
  </message>
  <message>
   <source>Male</source>
   <translation>Männlich</translation>
  </message>
  <message>
   <source>Map</source>
   <translation>Plan</translation>
  </message>
  <message>
   <source>Match</source>
   <translation>Angleichen</translation>
  </message>
  <message>
   <source>Match devices that measure on deflation, which read a lower mean</source>
   <translation>An Geräte angleichen, die beim Ablassen messen (niedrigerer Mitteldruck)</translation>
  </message>
  <message>
   <source>Mean</source>
   <translation>Mittel</translation>
  </message>
  <message>
   <source>Mean %1</source>
   <translation>Mittel %1</translation>
  </message>
  <message>
   <source>Mean %1 · %2</source>
   <translation>Mittel %1 · %2</translation>
  </message>
  <message>
   <source>Mean (optional)</source>
   <translation>Mittel (optional)</translation>
  </message>
  <message>
   <source>Mean abs.</source>
   <translation>Mittl. abs.</translation>
  </message>
  <message>
   <source>Measure</source>
   <translation>Messen</translation>
  </message>
  <message>
   <source>Measuring…</source>
   <translation>Misst…</translation>
  </message>
  <message>
   <source>Medium priority</source>
   <translation>Mittlere Priorität</translation>
  </message>
  <message>
   <source>Medium risk</source>
   <translation>Risiko mittel</translation>
  </message>
  <message>
   <source>Microphone off</source>
   <translation>Mikrofon aus</translation>
  </message>
  <message>
   <source>Microphone on, but the station has no sound</source>
   <translation>Mikrofon an, aber die Zentrale hat keinen Ton</translation>
  </message>
  <message>
   <source>Microphone on. The station has none</source>
   <translation>Mikrofon an. Die Zentrale hat keines</translation>
  </message>
  <message>
   <source>Microphone on: you can be heard</source>
   <translation>Mikrofon an: Man hört Sie</translation>
  </message>
  <message>
   <source>Monitor</source>
   <translation>Monitor</translation>
  </message>
  <message>
   <source>Monitoring and alarms are running. Until there is a badge, anyone can change limits and mute alarms here.</source>
   <translation>Überwachung und Alarme laufen. Ohne Ausweis kann hier jeder Grenzen ändern und Alarme stummschalten.</translation>
  </message>
  <message>
   <source>Monitoring has stopped</source>
   <translation>Überwachung beendet</translation>
  </message>
  <message>
   <source>Monitoring has stopped, so no reading can be used.</source>
   <translation>Die Überwachung ist beendet, kein Wert kann verwendet werden.</translation>
  </message>
  <message>
   <source>Monitoring stops and the sensors are unpaired. The trends, the calibration and this patient's alarm limits are dropped.</source>
   <translation>Die Überwachung endet und die Sensoren werden entkoppelt. Trends, Kalibrierung und Alarmgrenzen dieses Patienten werden verworfen.</translation>
  </message>
  <message>
   <source>Monitoring, at %1</source>
   <translation>Überwacht, bei %1</translation>
  </message>
  <message>
   <source>More</source>
   <translation>Mehr</translation>
  </message>
  <message>
   <source>More pages</source>
   <translation>Weitere Seiten</translation>
  </message>
  <message>
   <source>Motion</source>
   <translation>Bewegung</translation>
  </message>
  <message>
   <source>Moved</source>
   <translation>Versetzt</translation>
  </message>
  <message>
   <source>Movement</source>
   <translation>Bewegung</translation>
  </message>
  <message>
   <source>Moving</source>
   <translation>In Bewegung</translation>
  </message>
  <message>
   <source>N</source>
   <comment>a normal beat</comment>
   <translation>N</translation>
  </message>
  <message>
   <source>N normal, V ventricular, P paced, ? other</source>
   <translation>N normal, V ventrikulär, P stimuliert, ? sonstige</translation>
  </message>
  <message>
   <source>NEWS2</source>
   <translation>NEWS2</translation>
  </message>
  <message>
   <source>NEWS2 %1</source>
   <translation>NEWS2 %1</translation>
  </message>
  <message>
   <source>NEWS2 %1 (%2)</source>
   <translation>NEWS2 %1 (%2)</translation>
  </message>
  <message>
   <source>NEWS2 %1 incomplete</source>
   <translation>NEWS2 %1 unvollst.</translation>
  </message>
  <message>
   <source>NEWS2 incomplete</source>
   <translation>NEWS2 unvollst.</translation>
  </message>
  <message>
   <source>NO CONNECTION TO THE WARD: alarms at the beds do not reach this station. Trying again.
%1</source>
   <translation>KEINE VERBINDUNG ZUR STATION: Alarme der Betten erreichen diese Zentrale nicht. Neuer Versuch läuft.
%1</translation>
  </message>
  <message>
   <source>NOT SAVED YET</source>
   <translation>NOCH NICHT GESPEICHERT</translation>
  </message>
  <message>
   <source>Name</source>
   <translation>Name</translation>
  </message>
  <message>
   <source>Needs ECG and pulse</source>
   <translation>Braucht EKG und Puls</translation>
  </message>
  <message>
   <source>Needs a cuff reading</source>
   <translation>NIBP-Messung nötig</translation>
  </message>
  <message>
   <source>Needs a new cuff reading</source>
   <translation>Neue NIBP-Messung nötig</translation>
  </message>
  <message>
   <source>New confusion counts as not alert</source>
   <translation>Neue Verwirrtheit gilt als nicht wach</translation>
  </message>
  <message>
   <source>New note</source>
   <translation>Neue Notiz</translation>
  </message>
  <message>
   <source>New: %1</source>
   <translation>Neu: %1</translation>
  </message>
  <message>
   <source>Next</source>
   <translation>Weiter</translation>
  </message>
  <message>
   <source>Next alarm</source>
   <translation>Nächster Alarm</translation>
  </message>
  <message>
   <source>Next cycle in %1</source>
   <translation>Nächste Messung in %1</translation>
  </message>
  <message>
   <source>Next reading due in %1</source>
   <translation>Nächste Messung fällig in %1</translation>
  </message>
  <message>
   <source>No alarm sounded, and none was held.</source>
   <translation>Kein Alarm wurde ausgelöst oder zurückgehalten.</translation>
  </message>
  <message>
   <source>No alarms</source>
   <translation>Keine Alarme</translation>
  </message>
  <message>
   <source>No alarms at other beds</source>
   <translation>Keine Alarme an anderen Betten</translation>
  </message>
  <message>
   <source>No alarms or calls</source>
   <translation>Keine Alarme oder Rufe</translation>
  </message>
  <message>
   <source>No alarms so far</source>
   <translation>Bisher keine Alarme</translation>
  </message>
  <message>
   <source>No badge</source>
   <translation>Ohne Ausweis</translation>
  </message>
  <message>
   <source>No badges yet</source>
   <translation>Noch keine Ausweise</translation>
  </message>
  <message>
   <source>No beats were measured</source>
   <translation>Keine Schläge gemessen</translation>
  </message>
  <message>
   <source>No beds can be seen until the broker is reached.</source>
   <translation>Keine Betten sichtbar, bis der Broker erreicht ist.</translation>
  </message>
  <message>
   <source>No beds on this ward yet.
Each appears here as soon as its monitor connects.</source>
   <translation>Noch keine Betten auf dieser Station.
Jedes erscheint hier, sobald sich sein Monitor verbindet.</translation>
  </message>
  <message>
   <source>No breath for</source>
   <translation>Keine Atmung für</translation>
  </message>
  <message>
   <source>No breath for %1</source>
   <translation>Keine Atmung seit %1</translation>
  </message>
  <message>
   <source>No calibration so far</source>
   <translation>Bisher keine Kalibrierung</translation>
  </message>
  <message>
   <source>No cuff cycle so far.</source>
   <translation>Bisher keine Manschettenmessung.</translation>
  </message>
  <message>
   <source>No cuff reading so far.</source>
   <translation>Bisher kein Manschettenwert.</translation>
  </message>
  <message>
   <source>No cuff reading, so no continuous pressure.
To give a recording readings from another cuff, drop their file here.</source>
   <translation>Kein Manschettenwert, daher kein kontinuierlicher Druck.
Für Werte einer anderen Manschette deren Datei hier ablegen.</translation>
  </message>
  <message>
   <source>No data</source>
   <translation>Keine Daten</translation>
  </message>
  <message>
   <source>No data for %1</source>
   <translation>Seit %1 keine Daten</translation>
  </message>
  <message>
   <source>No estimate just before</source>
   <translation>Kurz zuvor keine Schätzung</translation>
  </message>
  <message>
   <source>No live data</source>
   <translation>Nicht live</translation>
  </message>
  <message>
   <source>No microphone: you cannot be heard</source>
   <translation>Kein Mikrofon: Man hört Sie nicht</translation>
  </message>
  <message>
   <source>No notes so far.</source>
   <translation>Bisher keine Notizen.</translation>
  </message>
  <message>
   <source>No paired sensor sends a waveform.</source>
   <translation>Kein gekoppelter Sensor sendet eine Kurve.</translation>
  </message>
  <message>
   <source>No patient alarm, before or after.</source>
   <translation>Kein Patientenalarm, weder vorher noch nachher.</translation>
  </message>
  <message>
   <source>No pictures</source>
   <translation>Keine Bilder</translation>
  </message>
  <message>
   <source>No pulse</source>
   <translation>Kein Puls</translation>
  </message>
  <message>
   <source>No reading</source>
   <translation>Kein Wert</translation>
  </message>
  <message>
   <source>No reading is scheduled</source>
   <translation>Keine Messung geplant</translation>
  </message>
  <message>
   <source>No reading so far</source>
   <translation>Noch kein Wert</translation>
  </message>
  <message>
   <source>No readings so far</source>
   <translation>Bisher keine Messwerte</translation>
  </message>
  <message>
   <source>No result</source>
   <translation>Kein Ergebnis</translation>
  </message>
  <message>
   <source>No sensor</source>
   <translation>Kein Sensor</translation>
  </message>
  <message>
   <source>No signal</source>
   <translation>Kein Signal</translation>
  </message>
  <message>
   <source>No signal from the arm's sensors</source>
   <translation>Kein Signal von den Armsensoren</translation>
  </message>
  <message>
   <source>No signal from the finger cuff.</source>
   <translation>Kein Signal von der Fingermanschette.</translation>
  </message>
  <message>
   <source>No signal from the tonometer.</source>
   <translation>Kein Signal vom Tonometer.</translation>
  </message>
  <message>
   <source>No sound at this bed. Microphone off</source>
   <translation>Kein Ton an diesem Bett. Mikrofon aus</translation>
  </message>
  <message>
   <source>No stay is ever deleted.</source>
   <translation>Kein Aufenthalt wird je gelöscht.</translation>
  </message>
  <message>
   <source>No stay matches</source>
   <translation>Kein Aufenthalt passt</translation>
  </message>
  <message>
   <source>No stays yet</source>
   <translation>Noch keine Aufenthalte</translation>
  </message>
  <message>
   <source>No test while an alarm is sounding.</source>
   <translation>Kein Test, solange ein Alarm ertönt.</translation>
  </message>
  <message>
   <source>No trend is chosen</source>
   <translation>Kein Trend gewählt</translation>
  </message>
  <message>
   <source>No turn for</source>
   <translation>Nicht umgelagert für</translation>
  </message>
  <message>
   <source>No turn for %1</source>
   <translation>Kein Lagewechsel für %1</translation>
  </message>
  <message>
   <source>No turn in %1</source>
   <translation>Kein Lagewechsel seit %1</translation>
  </message>
  <message>
   <source>No values</source>
   <translation>Keine Werte</translation>
  </message>
  <message>
   <source>No vital signs</source>
   <translation>Keine Vitalwerte</translation>
  </message>
  <message>
   <source>No waveform is chosen</source>
   <translation>Keine Kurve gewählt</translation>
  </message>
  <message>
   <source>No waveforms</source>
   <translation>Keine Kurven</translation>
  </message>
  <message>
   <source>No waveforms from this bed</source>
   <translation>Keine Kurven von diesem Bett</translation>
  </message>
  <message>
   <source>No waveforms were recorded from %1 to %2.</source>
   <translation>Von %1 bis %2 wurden keine Kurven aufgezeichnet.</translation>
  </message>
  <message>
   <source>Nobody silenced it.</source>
   <translation>Niemand hat ihn stummgeschaltet.</translation>
  </message>
  <message>
   <source>None of the %1 matches.</source>
   <translation>Keiner der %1 passt.</translation>
  </message>
  <message>
   <source>Not admitted</source>
   <translation>Ohne Aufnahme</translation>
  </message>
  <message>
   <source>Not alert</source>
   <translation>Nicht wach</translation>
  </message>
  <message>
   <source>Not connected</source>
   <translation>Nicht verbunden</translation>
  </message>
  <message>
   <source>Not entered</source>
   <translation>Nicht erfasst</translation>
  </message>
  <message>
   <source>Not exported. %1</source>
   <translation>Nicht exportiert. %1</translation>
  </message>
  <message>
   <source>Not heard for %1. Check the patient at the bed.</source>
   <translation>Seit %1 kein Kontakt. Patient am Bett prüfen.</translation>
  </message>
  <message>
   <source>Not in force until you touch Apply.</source>
   <translation>Gilt erst nach „Anwenden“.</translation>
  </message>
  <message>
   <source>Not measured</source>
   <translation>Nicht gemessen</translation>
  </message>
  <message>
   <source>Not monitoring</source>
   <translation>Keine Überwachung</translation>
  </message>
  <message>
   <source>Not now</source>
   <translation>Nicht jetzt</translation>
  </message>
  <message>
   <source>Not on the plan</source>
   <translation>Nicht auf dem Plan</translation>
  </message>
  <message>
   <source>Not recorded</source>
   <translation>Nicht aufgezeichnet</translation>
  </message>
  <message>
   <source>Not turned alarm</source>
   <translation>Lagerungsalarm</translation>
  </message>
  <message>
   <source>Notes</source>
   <translation>Notizen</translation>
  </message>
  <message>
   <source>Notes are missing here</source>
   <translation>Hier fehlen Notizen</translation>
  </message>
  <message>
   <source>Notes of this stay</source>
   <translation>Notizen dieses Aufenthalts</translation>
  </message>
  <message>
   <source>Notes so far</source>
   <translation>Bisherige Notizen</translation>
  </message>
  <message>
   <source>Nothing has been done so far.</source>
   <translation>Bisher wurde nichts getan.</translation>
  </message>
  <message>
   <source>Nothing is monitored until a sensor is paired.</source>
   <translation>Keine Überwachung, bis ein Sensor gekoppelt ist.</translation>
  </message>
  <message>
   <source>Nothing was changed</source>
   <translation>Nichts wurde geändert</translation>
  </message>
  <message>
   <source>Nothing was changed or silenced.</source>
   <translation>Nichts wurde geändert oder stummgeschaltet.</translation>
  </message>
  <message>
   <source>Notice</source>
   <translation>Hinweis</translation>
  </message>
  <message>
   <source>Notices</source>
   <translation>Hinweise</translation>
  </message>
  <message>
   <source>Now, for %1</source>
   <translation>Aktiv seit %1</translation>
  </message>
  <message>
   <source>Now, for %1, acknowledged</source>
   <translation>Aktiv seit %1, quittiert</translation>
  </message>
  <message>
   <source>Numbers and limits at the time</source>
   <translation>Werte und Grenzen zu dieser Zeit</translation>
  </message>
  <message>
   <source>Numbers only</source>
   <translation>Nur Zahlen</translation>
  </message>
  <message>
   <source>Nurse call</source>
   <translation>Pflegeruf</translation>
  </message>
  <message>
   <source>Nurse called</source>
   <translation>Pflege gerufen</translation>
  </message>
  <message>
   <source>OFF: sound, %1</source>
   <translation>AUS: Ton, %1</translation>
  </message>
  <message>
   <source>Off</source>
   <translation>Aus</translation>
  </message>
  <message>
   <source>On</source>
   <translation>Ein</translation>
  </message>
  <message>
   <source>On back</source>
   <translation>Rückenlage</translation>
  </message>
  <message>
   <source>On front</source>
   <translation>Bauchlage</translation>
  </message>
  <message>
   <source>On left side</source>
   <translation>Seite links</translation>
  </message>
  <message>
   <source>On oxygen</source>
   <translation>Sauerstoff</translation>
  </message>
  <message>
   <source>On right side</source>
   <translation>Seite rechts</translation>
  </message>
  <message>
   <source>Only if its monitor was switched off on purpose. The station stops alarming for it, and shows it again as soon as it is heard.</source>
   <translation>Nur wenn sein Monitor absichtlich ausgeschaltet wurde. Die Zentrale alarmiert dafür nicht mehr und zeigt es wieder, sobald es sich meldet.</translation>
  </message>
  <message>
   <source>Onset</source>
   <translation>Beginn</translation>
  </message>
  <message>
   <source>Open</source>
   <translation>Offen</translation>
  </message>
  <message>
   <source>Open a recording or a stay, and its cuff file if it has one</source>
   <translation>Aufzeichnung oder Aufenthalt öffnen, ggf. mit Manschettendatei</translation>
  </message>
  <message>
   <source>Open cuff readings</source>
   <translation>Manschettenwerte öffnen</translation>
  </message>
  <message>
   <source>Open…</source>
   <translation>Öffnen…</translation>
  </message>
  <message>
   <source>Optical pulse</source>
   <translation>Optischer Puls</translation>
  </message>
  <message>
   <source>Optical pulse, %</source>
   <translation>Optischer Puls, %</translation>
  </message>
  <message>
   <source>Options</source>
   <translation>Optionen</translation>
  </message>
  <message>
   <source>Oscillations in the cuff</source>
   <translation>Oszillationen der Manschette</translation>
  </message>
  <message>
   <source>Oscillations, %1</source>
   <translation>Oszillationen, %1</translation>
  </message>
  <message>
   <source>Outer</source>
   <translation>Äußere</translation>
  </message>
  <message>
   <source>Oxygen</source>
   <translation>Sauerstoff</translation>
  </message>
  <message>
   <source>P</source>
   <comment>a paced beat</comment>
   <translation>P</translation>
  </message>
  <message>
   <source>PAST</source>
   <translation>RÜCKBLICK</translation>
  </message>
  <message>
   <source>PAST: %1 ago</source>
   <translation>RÜCKBLICK: vor %1</translation>
  </message>
  <message>
   <source>PAT, ms</source>
   <translation>PAT, ms</translation>
  </message>
  <message>
   <source>PATIENT AND SENSORS NOT SAVED</source>
   <translation>PATIENT UND SENSOREN NICHT GESPEICHERT</translation>
  </message>
  <message>
   <source>PAUSED: not monitoring</source>
   <translation>PAUSE: keine Überwachung</translation>
  </message>
  <message>
   <source>PDF report</source>
   <translation>PDF-Bericht (englisch)</translation>
  </message>
  <message>
   <source>PEP %1 ms   PTT %2 ms</source>
   <translation>PEP %1 ms   PTT %2 ms</translation>
  </message>
  <message>
   <source>PROBLEM WITH AN EARLIER STAY</source>
   <translation>PROBLEM MIT FRÜHEREM AUFENTHALT</translation>
  </message>
  <message>
   <source>Page Down</source>
   <translation>Bild ab</translation>
  </message>
  <message>
   <source>Page Up</source>
   <translation>Bild auf</translation>
  </message>
  <message>
   <source>Pair</source>
   <translation>Koppeln</translation>
  </message>
  <message>
   <source>Pair %1 with %2?</source>
   <translation>%1 mit %2 koppeln?</translation>
  </message>
  <message>
   <source>Paired already. Was it moved?</source>
   <translation>Schon gekoppelt. Wurde er versetzt?</translation>
  </message>
  <message>
   <source>Parts of the score</source>
   <translation>Bestandteile des Scores</translation>
  </message>
  <message>
   <source>Patient</source>
   <translation>Patient</translation>
  </message>
  <message>
   <source>Patient details</source>
   <translation>Patientendaten</translation>
  </message>
  <message>
   <source>Patient not known</source>
   <translation>Patient unbekannt</translation>
  </message>
  <message>
   <source>Patient unknown</source>
   <translation>Patient unbekannt</translation>
  </message>
  <message>
   <source>Patients</source>
   <translation>Patienten</translation>
  </message>
  <message>
   <source>Patients' tiles</source>
   <translation>Patientenkacheln</translation>
  </message>
  <message>
   <source>Pause</source>
   <translation>Pause</translation>
  </message>
  <message>
   <source>Pause audio</source>
   <translation>Ton-Pause</translation>
  </message>
  <message>
   <source>Paused %1</source>
   <translation>Pause %1</translation>
  </message>
  <message>
   <source>Picture or folder</source>
   <translation>Bild oder Ordner</translation>
  </message>
  <message>
   <source>Places are estimates from radio signals. A dashed outline means that the sensor is not located, and the bed is assumed.</source>
   <translation>Orte sind aus Funksignalen geschätzt. Gestrichelt heißt: Der Sensor ist nicht geortet, das Bett wird angenommen.</translation>
  </message>
  <message>
   <source>Playback</source>
   <translation>Wiedergabe</translation>
  </message>
  <message>
   <source>Pleth</source>
   <translation>Pleth</translation>
  </message>
  <message>
   <source>Pleth, infrared</source>
   <translation>Pleth, infrarot</translation>
  </message>
  <message>
   <source>Pleth, red</source>
   <translation>Pleth, rot</translation>
  </message>
  <message>
   <source>Poor signal</source>
   <translation>Signal schlecht</translation>
  </message>
  <message>
   <source>Posture</source>
   <translation>Lage</translation>
  </message>
  <message>
   <source>Posture and activity</source>
   <translation>Lage und Aktivität</translation>
  </message>
  <message>
   <source>Posture needs an accelerometer on the chest, and this source has none.</source>
   <translation>Die Lage braucht einen Beschleunigungssensor auf der Brust; diese Quelle hat keinen.</translation>
  </message>
  <message>
   <source>Posture, battery and signal unknown</source>
   <translation>Lage, Akku und Signal unbekannt</translation>
  </message>
  <message>
   <source>Pressure</source>
   <translation>Druck</translation>
  </message>
  <message>
   <source>Pressure, last %1</source>
   <translation>Druck, letzte %1</translation>
  </message>
  <message>
   <source>Previous</source>
   <translation>Zurück</translation>
  </message>
  <message>
   <source>Previous alarm</source>
   <translation>Voriger Alarm</translation>
  </message>
  <message>
   <source>Print %1, then delete that file. Until then, unlock by typing
%2</source>
   <translation>%1 drucken, dann die Datei löschen. Bis dahin zum Entsperren eingeben:
%2</translation>
  </message>
  <message>
   <source>Print wristband</source>
   <translation>Armband drucken</translation>
  </message>
  <message>
   <source>Privacy</source>
   <translation>Datenschutz</translation>
  </message>
  <message>
   <source>Progress</source>
   <translation>Fortschritt</translation>
  </message>
  <message>
   <source>Progress of the export</source>
   <translation>Fortschritt des Exports</translation>
  </message>
  <message>
   <source>Pulse</source>
   <translation>Puls</translation>
  </message>
  <message>
   <source>Pulse arrival time</source>
   <translation>Pulsankunftszeit</translation>
  </message>
  <message>
   <source>Pulse image and hold-down</source>
   <translation>Pulsbild und Anpressdruck</translation>
  </message>
  <message>
   <source>Pulse pressure  %1</source>
   <translation>Pulsdruck  %1</translation>
  </message>
  <message>
   <source>Pulse speed  %1 m/s</source>
   <translation>Pulswelle  %1 m/s</translation>
  </message>
  <message>
   <source>Pulseward</source>
   <translation>Pulseward</translation>
  </message>
  <message>
   <source>Pulseward review</source>
   <translation>Pulseward-Auswertung</translation>
  </message>
  <message>
   <source>Pulseward station: %1</source>
   <translation>Pulseward-Zentrale: %1</translation>
  </message>
  <message>
   <source>Pulseward: %1</source>
   <translation>Pulseward: %1</translation>
  </message>
  <message>
   <source>REPLAY</source>
   <translation>REPLAY</translation>
  </message>
  <message>
   <source>Raise your arm high</source>
   <translation>Arm hoch heben</translation>
  </message>
  <message>
   <source>Raise: %1</source>
   <translation>Erhöhen: %1</translation>
  </message>
  <message>
   <source>Raised: %1</source>
   <translation>Hochgestuft: %1</translation>
  </message>
  <message>
   <source>Range</source>
   <translation>Zeitraum</translation>
  </message>
  <message>
   <source>Range of the trends</source>
   <translation>Zeitraum der Trends</translation>
  </message>
  <message>
   <source>Reading %1…</source>
   <translation>%1 wird gelesen…</translation>
  </message>
  <message>
   <source>Reading the stay…</source>
   <translation>Aufenthalt wird gelesen…</translation>
  </message>
  <message>
   <source>Recorded waveforms</source>
   <translation>Aufgezeichnete Kurven</translation>
  </message>
  <message>
   <source>Recordings and stays (*.hea *.edf *.bdf *.csv *.pulseward)</source>
   <translation>Aufzeichnungen und Aufenthalte (*.hea *.edf *.bdf *.csv *.pulseward)</translation>
  </message>
  <message>
   <source>Remove</source>
   <translation>Entfernen</translation>
  </message>
  <message>
   <source>Remove %1</source>
   <translation>%1 entfernen</translation>
  </message>
  <message>
   <source>Remove %1?</source>
   <translation>%1 entfernen?</translation>
  </message>
  <message>
   <source>Remove bed</source>
   <translation>Bett entfernen</translation>
  </message>
  <message>
   <source>Remove bed %1?</source>
   <translation>Bett %1 entfernen?</translation>
  </message>
  <message>
   <source>Remove this sensor?</source>
   <translation>Diesen Sensor entfernen?</translation>
  </message>
  <message>
   <source>Removes name, id, birth date, staff and notes, but not dates and times.</source>
   <translation>Entfernt Name, ID, Geburtsdatum, Personal und Notizen, nicht aber Datum und Uhrzeit.</translation>
  </message>
  <message>
   <source>Replace</source>
   <translation>Ersetzen</translation>
  </message>
  <message>
   <source>Replace what is already there?</source>
   <translation>Vorhandenes ersetzen?</translation>
  </message>
  <message>
   <source>Replayed</source>
   <translation>Wiedergabe</translation>
  </message>
  <message>
   <source>Replayed data</source>
   <translation>Wiedergabe</translation>
  </message>
  <message>
   <source>Research software,
not a certified medical device</source>
   <translation>Forschungssoftware, kein
zertifiziertes Medizinprodukt</translation>
  </message>
  <message>
   <source>Research software,
not a medical device</source>
   <translation>Forschungssoftware,
kein Medizinprodukt</translation>
  </message>
  <message>
   <source>Research software, not a certified medical device</source>
   <translation>Forschungssoftware, kein zertifiziertes Medizinprodukt</translation>
  </message>
  <message>
   <source>Reset</source>
   <translation>Rücksetzen</translation>
  </message>
  <message>
   <source>Resp</source>
   <translation>Resp</translation>
  </message>
  <message>
   <source>Respiration</source>
   <translation>Atemfrequenz</translation>
  </message>
  <message>
   <source>Response</source>
   <translation>Reaktion</translation>
  </message>
  <message>
   <source>Resting</source>
   <translation>In Ruhe</translation>
  </message>
  <message>
   <source>Result of the export</source>
   <translation>Ergebnis des Exports</translation>
  </message>
  <message>
   <source>Resume</source>
   <translation>Fortsetzen</translation>
  </message>
  <message>
   <source>Resume audio</source>
   <translation>Ton an</translation>
  </message>
  <message>
   <source>Room %1</source>
   <translation>Zimmer %1</translation>
  </message>
  <message>
   <source>Room air</source>
   <translation>Raumluft</translation>
  </message>
  <message>
   <source>Run</source>
   <translation>Starten</translation>
  </message>
  <message>
   <source>SD</source>
   <translation>SD</translation>
  </message>
  <message>
   <source>SETTINGS NOT SAVED: a restart will undo them</source>
   <translation>EINSTELLUNGEN NICHT GESPEICHERT: Neustart verwirft sie</translation>
  </message>
  <message>
   <source>SIM</source>
   <translation>SIM</translation>
  </message>
  <message>
   <source>SOUND OFF: alarms are only shown</source>
   <translation>TON AUS: Alarme werden nur angezeigt</translation>
  </message>
  <message>
   <source>SOURCE FAILED: not monitoring</source>
   <translation>QUELLE AUSGEFALLEN: keine Überwachung</translation>
  </message>
  <message>
   <source>SYS %1</source>
   <translation>SYS %1</translation>
  </message>
  <message>
   <source>Sample rate</source>
   <translation>Abtastrate</translation>
  </message>
  <message>
   <source>Save the label as</source>
   <translation>Etikett speichern unter</translation>
  </message>
  <message>
   <source>Scale 2 only for a target of 88–92 %</source>
   <translation>Skala 2 nur bei Ziel 88–92 %</translation>
  </message>
  <message>
   <source>Scan a sensor</source>
   <translation>Sensor scannen</translation>
  </message>
  <message>
   <source>Scan badge</source>
   <translation>Ausweis scannen</translation>
  </message>
  <message>
   <source>Scan it to unlock the screen.</source>
   <translation>Zum Entsperren scannen.</translation>
  </message>
  <message>
   <source>Scan the badge of %1.</source>
   <translation>Ausweis von %1 scannen.</translation>
  </message>
  <message>
   <source>Scan the patient's wristband</source>
   <translation>Armband des Patienten scannen</translation>
  </message>
  <message>
   <source>Scan the sensor for %1</source>
   <translation>Sensor scannen für %1</translation>
  </message>
  <message>
   <source>Scan the sensor's label</source>
   <translation>Etikett des Sensors scannen</translation>
  </message>
  <message>
   <source>Scan the wristband, or touch Admit.</source>
   <translation>Armband scannen oder „Aufnehmen“ berühren.</translation>
  </message>
  <message>
   <source>Scan your staff badge.</source>
   <translation>Dienstausweis scannen.</translation>
  </message>
  <message>
   <source>Scenarios</source>
   <translation>Szenarien</translation>
  </message>
  <message>
   <source>Search</source>
   <translation>Suche</translation>
  </message>
  <message>
   <source>Search by name, ID, clinician, date or source</source>
   <translation>Name, ID, Arzt, Datum, Quelle</translation>
  </message>
  <message>
   <source>Sensor</source>
   <translation>Sensor</translation>
  </message>
  <message>
   <source>Sensors</source>
   <translation>Sensoren</translation>
  </message>
  <message>
   <source>Set up badge</source>
   <translation>Ausweis einrichten</translation>
  </message>
  <message>
   <source>Set up the first staff badge</source>
   <translation>Ersten Dienstausweis einrichten</translation>
  </message>
  <message>
   <source>Setup</source>
   <translation>Einstellen</translation>
  </message>
  <message>
   <source>Shift</source>
   <translation>Umschalt</translation>
  </message>
  <message>
   <source>Shift+</source>
   <translation>Umschalt+</translation>
  </message>
  <message>
   <source>Show</source>
   <translation>Zeigen</translation>
  </message>
  <message>
   <source>Show sensors</source>
   <translation>Sensoren zeigen</translation>
  </message>
  <message>
   <source>Signal fair</source>
   <translation>Signal mäßig</translation>
  </message>
  <message>
   <source>Signal good</source>
   <translation>Signal gut</translation>
  </message>
  <message>
   <source>Signal strong</source>
   <translation>Signal stark</translation>
  </message>
  <message>
   <source>Signal weak</source>
   <translation>Signal schwach</translation>
  </message>
  <message>
   <source>Simulated</source>
   <translation>Simuliert</translation>
  </message>
  <message>
   <source>Simulated data</source>
   <translation>Simulation</translation>
  </message>
  <message>
   <source>Sitting</source>
   <translation>Sitzend</translation>
  </message>
  <message>
   <source>Six files: waveforms, vital signs, beats, alarms, cuff readings and notes.</source>
   <translation>Sechs Dateien: Kurven, Vitalwerte, Schläge, Alarme, Manschettenwerte und Notizen.</translation>
  </message>
  <message>
   <source>Slower: measures on the way down</source>
   <translation>Langsamer: misst beim Ablassen</translation>
  </message>
  <message>
   <source>Some not live</source>
   <translation>Teils nicht live</translation>
  </message>
  <message>
   <source>Sound</source>
   <translation>Ton</translation>
  </message>
  <message>
   <source>Sound is off: the monitor was started with --no-sound.</source>
   <translation>Ton aus: Der Monitor wurde mit --no-sound gestartet.</translation>
  </message>
  <message>
   <source>Sounded</source>
   <translation>Ausgelöst</translation>
  </message>
  <message>
   <source>Sounded: %1</source>
   <translation>Ausgelöst: %1</translation>
  </message>
  <message>
   <source>Source</source>
   <translation>Quelle</translation>
  </message>
  <message>
   <source>SpO₂</source>
   <translation>SpO₂</translation>
  </message>
  <message>
   <source>SpO₂ scale 1</source>
   <translation>SpO₂-Skala 1</translation>
  </message>
  <message>
   <source>SpO₂ scale 2</source>
   <translation>SpO₂-Skala 2</translation>
  </message>
  <message>
   <source>SpO₂, scale %1</source>
   <translation>SpO₂, Skala %1</translation>
  </message>
  <message>
   <source>Space</source>
   <translation>Leertaste</translation>
  </message>
  <message>
   <source>Speaking to you. Answer afterwards</source>
   <translation>Man spricht mit Ihnen. Danach antworten</translation>
  </message>
  <message>
   <source>Speed</source>
   <translation>Geschwindigkeit</translation>
  </message>
  <message>
   <source>Staff</source>
   <translation>Personal</translation>
  </message>
  <message>
   <source>Stand up straight</source>
   <translation>Gerade hinstellen</translation>
  </message>
  <message>
   <source>Standing</source>
   <translation>Stehend</translation>
  </message>
  <message>
   <source>Start</source>
   <translation>Start</translation>
  </message>
  <message>
   <source>Start cuff</source>
   <translation>NIBP Start</translation>
  </message>
  <message>
   <source>State</source>
   <translation>Status</translation>
  </message>
  <message>
   <source>Station</source>
   <translation>Zentrale</translation>
  </message>
  <message>
   <source>Status</source>
   <translation>Status</translation>
  </message>
  <message>
   <source>Stay locked</source>
   <translation>Gesperrt lassen</translation>
  </message>
  <message>
   <source>Stays</source>
   <translation>Aufenthalte</translation>
  </message>
  <message>
   <source>Stays fixed</source>
   <translation>Bleibt fest</translation>
  </message>
  <message>
   <source>Step 1 of 2. A patient who cannot stand safely sits bolt upright.</source>
   <translation>Schritt 1 von 2. Wer nicht sicher stehen kann, sitzt ganz aufrecht.</translation>
  </message>
  <message>
   <source>Step 2 of 2. Lower the head of the bed.</source>
   <translation>Schritt 2 von 2. Kopfteil des Betts absenken.</translation>
  </message>
  <message>
   <source>Stop</source>
   <translation>Stopp</translation>
  </message>
  <message>
   <source>Stop automatic</source>
   <translation>Automatik stoppen</translation>
  </message>
  <message>
   <source>Stop cuff</source>
   <translation>NIBP Stopp</translation>
  </message>
  <message>
   <source>Stopped</source>
   <translation>Gestoppt</translation>
  </message>
  <message>
   <source>Stopped.</source>
   <translation>Gestoppt.</translation>
  </message>
  <message>
   <source>Storage</source>
   <translation>Speicher</translation>
  </message>
  <message>
   <source>Strap</source>
   <translation>Band</translation>
  </message>
  <message>
   <source>Supervising clinician</source>
   <translation>Zuständiger Arzt</translation>
  </message>
  <message>
   <source>Sweep speed</source>
   <translation>Kurvengeschwindigkeit</translation>
  </message>
  <message>
   <source>Switched off</source>
   <translation>Ausgeschaltet</translation>
  </message>
  <message>
   <source>Systolic</source>
   <translation>Systole</translation>
  </message>
  <message>
   <source>Systolic must be above diastolic.</source>
   <translation>Die Systole muss über der Diastole liegen.</translation>
  </message>
  <message>
   <source>Talk to the bed</source>
   <translation>Mit dem Bett sprechen</translation>
  </message>
  <message>
   <source>Technical</source>
   <translation>Technisch</translation>
  </message>
  <message>
   <source>Temp</source>
   <translation>Temp</translation>
  </message>
  <message>
   <source>Temperature</source>
   <translation>Temperatur</translation>
  </message>
  <message>
   <source>Test sound</source>
   <translation>Ton testen</translation>
  </message>
  <message>
   <source>That PIN cannot be used</source>
   <translation>Diese PIN ist nicht zulässig</translation>
  </message>
  <message>
   <source>That badge is not known here. Scan your staff badge.</source>
   <translation>Dieser Ausweis ist hier unbekannt. Dienstausweis scannen.</translation>
  </message>
  <message>
   <source>That cannot be a pressure in %1. Check the numbers.</source>
   <translation>Das kann kein Druck in %1 sein. Zahlen prüfen.</translation>
  </message>
  <message>
   <source>That is a product code. It names neither a patient nor a sensor's address.</source>
   <translation>Das ist ein Produktcode. Er nennt weder Patient noch Sensoradresse.</translation>
  </message>
  <message>
   <source>That is a sensor's label, not a wristband.</source>
   <translation>Das ist ein Sensoretikett, kein Armband.</translation>
  </message>
  <message>
   <source>That is a staff badge.</source>
   <translation>Das ist ein Dienstausweis.</translation>
  </message>
  <message>
   <source>That is a wristband, not a sensor's label.</source>
   <translation>Das ist ein Armband, kein Sensoretikett.</translation>
  </message>
  <message>
   <source>That is not a badge</source>
   <translation>Das ist kein Ausweis</translation>
  </message>
  <message>
   <source>That is not a badge. Scan your staff badge.</source>
   <translation>Das ist kein Ausweis. Dienstausweis scannen.</translation>
  </message>
  <message>
   <source>That is not a sensor's address, which starts with ble: or serial:</source>
   <translation>Das ist keine Sensoradresse; diese beginnt mit ble: oder serial:</translation>
  </message>
  <message>
   <source>That is the wristband again. Now scan the sensor.</source>
   <translation>Das ist wieder das Armband. Jetzt den Sensor scannen.</translation>
  </message>
  <message>
   <source>That is with the limits set at %1.</source>
   <translation>Das gilt mit den um %1 gesetzten Grenzen.</translation>
  </message>
  <message>
   <source>The PIN is asked for once you choose Badge and PIN under Staff, Locking.</source>
   <translation>Die PIN wird abgefragt, sobald unter Personal, Sperre „Ausweis und PIN“ gewählt ist.</translation>
  </message>
  <message>
   <source>The PINs differ</source>
   <translation>Die PINs sind verschieden</translation>
  </message>
  <message>
   <source>The audio device is missing or has failed.</source>
   <translation>Das Audiogerät fehlt oder ist ausgefallen.</translation>
  </message>
  <message>
   <source>The badge was not added</source>
   <translation>Der Ausweis wurde nicht angelegt</translation>
  </message>
  <message>
   <source>The beat tone falls in pitch with SpO₂.</source>
   <translation>Der Pulston wird mit sinkender SpO₂ tiefer.</translation>
  </message>
  <message>
   <source>The bed chimes, and shows who is calling</source>
   <translation>Das Bett gibt einen Ton und zeigt, wer anruft</translation>
  </message>
  <message>
   <source>The bed did not answer</source>
   <translation>Das Bett hat nicht geantwortet</translation>
  </message>
  <message>
   <source>The bed hears you. Let go to listen.</source>
   <translation>Das Bett hört Sie. Zum Hören loslassen.</translation>
  </message>
  <message>
   <source>The bedside monitor records each stay in
%1

To review a WFDB, EDF, BDF or CSV recording, or a stay from elsewhere,
drop it here or choose Open.</source>
   <translation>Der Bettmonitor speichert jeden Aufenthalt in
%1

Eine WFDB-, EDF-, BDF- oder CSV-Aufzeichnung oder einen fremden Aufenthalt
hier ablegen oder „Öffnen“ wählen.</translation>
  </message>
  <message>
   <source>The chosen alarm</source>
   <translation>Der gewählte Alarm</translation>
  </message>
  <message>
   <source>The continuous pressure and the arterial line's are never known together in this range. The continuous pressure needs an ECG, a pulse and a cuff reading.</source>
   <translation>Kontinuierlicher und arterieller Druck sind in diesem Zeitraum nie zugleich bekannt. Der kontinuierliche braucht EKG, Puls und einen Manschettenwert.</translation>
  </message>
  <message>
   <source>The cycle gave no reading</source>
   <translation>Messung ohne Ergebnis</translation>
  </message>
  <message>
   <source>The demo ends, and the alarm limits go back to their defaults.</source>
   <translation>Die Demo endet, und die Alarmgrenzen gehen auf Standard zurück.</translation>
  </message>
  <message>
   <source>The demo starts again, with the default alarm limits.</source>
   <translation>Die Demo beginnt neu, mit den Standard-Alarmgrenzen.</translation>
  </message>
  <message>
   <source>The export was cancelled.</source>
   <translation>Der Export wurde abgebrochen.</translation>
  </message>
  <message>
   <source>The finger is resting.</source>
   <translation>Der Finger ruht.</translation>
  </message>
  <message>
   <source>The finger rests for another %1.</source>
   <translation>Der Finger ruht noch %1.</translation>
  </message>
  <message>
   <source>The first below that has a number</source>
   <translation>Die erste unten, die einen Wert hat</translation>
  </message>
  <message>
   <source>The label was not saved</source>
   <translation>Das Etikett wurde nicht gespeichert</translation>
  </message>
  <message>
   <source>The line is open.</source>
   <translation>Die Verbindung steht.</translation>
  </message>
  <message>
   <source>The mean must lie between diastolic and systolic.</source>
   <translation>Der Mitteldruck muss zwischen Diastole und Systole liegen.</translation>
  </message>
  <message>
   <source>The note that you typed has not been added.</source>
   <translation>Die eingegebene Notiz wurde nicht hinzugefügt.</translation>
  </message>
  <message>
   <source>The note was not added. %1</source>
   <translation>Die Notiz wurde nicht hinzugefügt. %1</translation>
  </message>
  <message>
   <source>The numbers are frozen. Resume under More, Playback.</source>
   <translation>Werte eingefroren. Fortsetzen unter Mehr, Wiedergabe.</translation>
  </message>
  <message>
   <source>The patient lowers, raises and lowers the arm with the sensors, holding still each time. It tunes the continuous pressure.</source>
   <translation>Der Patient senkt, hebt und senkt den Arm mit den Sensoren und hält jeweils still. Das stimmt den kontinuierlichen Druck ab.</translation>
  </message>
  <message>
   <source>The range must lie in the stay, and end after it begins.</source>
   <translation>Der Zeitraum muss im Aufenthalt liegen und nach seinem Beginn enden.</translation>
  </message>
  <message>
   <source>The recording is now in the list of stays, as %1.</source>
   <translation>Die Aufzeichnung steht jetzt als %1 in der Liste der Aufenthalte.</translation>
  </message>
  <message>
   <source>The result below is for other settings. Run again.</source>
   <translation>Das Ergebnis unten gilt für andere Einstellungen. Erneut starten.</translation>
  </message>
  <message>
   <source>The same PIN again</source>
   <translation>Dieselbe PIN noch einmal</translation>
  </message>
  <message>
   <source>The same alarms, at the same moments.</source>
   <translation>Dieselben Alarme zu denselben Zeiten.</translation>
  </message>
  <message>
   <source>The sensor was not paired</source>
   <translation>Der Sensor wurde nicht gekoppelt</translation>
  </message>
  <message>
   <source>The sleeve's pressure</source>
   <translation>Druck der Hülse</translation>
  </message>
  <message>
   <source>The solid line is the artery. Keep it on the dashed line, and the strap in the green. A cross is a detector that is left out.</source>
   <translation>Die volle Linie ist die Arterie. Sie soll auf der gestrichelten liegen, das Band im Grünen. Ein Kreuz ist ein ausgelassener Detektor.</translation>
  </message>
  <message>
   <source>The stay cannot be read: %1</source>
   <translation>Der Aufenthalt ist nicht lesbar: %1</translation>
  </message>
  <message>
   <source>The stay is never changed. The cuff inflates when it did at the bed.</source>
   <translation>Der Aufenthalt bleibt unverändert. Die Manschette misst zu denselben Zeiten wie am Bett.</translation>
  </message>
  <message>
   <source>The stays cannot be listed</source>
   <translation>Die Aufenthalte lassen sich nicht auflisten</translation>
  </message>
  <message>
   <source>The strip cannot be read: %1</source>
   <translation>Der Streifen ist nicht lesbar: %1</translation>
  </message>
  <message>
   <source>The whole stay</source>
   <translation>Der ganze Aufenthalt</translation>
  </message>
  <message>
   <source>The wristband matches</source>
   <translation>Das Armband stimmt überein</translation>
  </message>
  <message>
   <source>The wristband was not saved</source>
   <translation>Das Armband wurde nicht gespeichert</translation>
  </message>
  <message>
   <source>Their badge will no longer unlock this monitor.</source>
   <translation>Der Ausweis entsperrt diesen Monitor dann nicht mehr.</translation>
  </message>
  <message>
   <source>Then</source>
   <translation>Damals</translation>
  </message>
  <message>
   <source>Then hold still</source>
   <translation>Dann stillhalten</translation>
  </message>
  <message>
   <source>Then touch In position</source>
   <translation>Dann „In Position“ berühren</translation>
  </message>
  <message>
   <source>There is no more signal. The trends remain.</source>
   <translation>Es kommt kein Signal mehr. Die Trends bleiben.</translation>
  </message>
  <message>
   <source>There were too many wrong badges or PINs.</source>
   <translation>Zu viele falsche Ausweise oder PINs.</translation>
  </message>
  <message>
   <source>These limits are in force (%1).</source>
   <translation>Diese Grenzen gelten (%1).</translation>
  </message>
  <message>
   <source>They are in %1</source>
   <translation>Sie liegen in %1</translation>
  </message>
  <message>
   <source>This alarm rests on no measured limit. The others were:</source>
   <translation>Dieser Alarm beruht auf keiner Messgrenze. Die übrigen waren:</translation>
  </message>
  <message>
   <source>This file has no time column.
How many rows does it have for each second?</source>
   <translation>Diese Datei hat keine Zeitspalte.
Wie viele Zeilen hat sie pro Sekunde?</translation>
  </message>
  <message>
   <source>This is an example plan, not your ward's: give that with --plan</source>
   <translation>Ein Beispielplan, nicht der Ihrer Station: diesen mit --plan angeben</translation>
  </message>
  <message>
   <source>This range:</source>
   <translation>Dieser Zeitraum:</translation>
  </message>
  <message>
   <source>This source has no cuff. Type another cuff's reading under Measure.</source>
   <translation>Diese Quelle hat keine Manschette. Wert einer anderen unter „Messen“ eingeben.</translation>
  </message>
  <message>
   <source>This stay has no arterial line to compare the continuous pressure with.</source>
   <translation>Dieser Aufenthalt hat keinen arteriellen Druck zum Vergleich mit dem kontinuierlichen.</translation>
  </message>
  <message>
   <source>This stay is not being recorded, so there is no strip.</source>
   <translation>Dieser Aufenthalt wird nicht aufgezeichnet, daher gibt es keinen Streifen.</translation>
  </message>
  <message>
   <source>This stay is not being recorded.</source>
   <translation>Dieser Aufenthalt wird nicht aufgezeichnet.</translation>
  </message>
  <message>
   <source>Time</source>
   <translation>Zeit</translation>
  </message>
  <message>
   <source>Time and activity</source>
   <translation>Uhrzeit und Aktivität</translation>
  </message>
  <message>
   <source>Time elapsed</source>
   <translation>Zeit ab Beginn</translation>
  </message>
  <message>
   <source>Time of the values</source>
   <translation>Zeitpunkt der Werte</translation>
  </message>
  <message>
   <source>Time to run</source>
   <translation>Zu prüfender Zeitraum</translation>
  </message>
  <message>
   <source>Timeline</source>
   <translation>Zeitleiste</translation>
  </message>
  <message>
   <source>Tonometer</source>
   <translation>Tonometer</translation>
  </message>
  <message>
   <source>Touch to enter</source>
   <translation>Zum Eingeben tippen</translation>
  </message>
  <message>
   <source>Trends</source>
   <translation>Trends</translation>
  </message>
  <message>
   <source>Trends and alarms</source>
   <translation>Trends und Alarme</translation>
  </message>
  <message>
   <source>Try again</source>
   <translation>Erneut versuchen</translation>
  </message>
  <message>
   <source>Try again in %1 s</source>
   <translation>In %1 s erneut versuchen</translation>
  </message>
  <message>
   <source>Try fewer words, or a date written as year-month-day. Esc clears the search.</source>
   <translation>Weniger Wörter versuchen, oder ein Datum als Jahr-Monat-Tag. Esc leert die Suche.</translation>
  </message>
  <message>
   <source>Trying again in %1.</source>
   <translation>Neuer Versuch in %1.</translation>
  </message>
  <message>
   <source>Turning</source>
   <translation>Lagerung</translation>
  </message>
  <message>
   <source>Turns: %1, the last %2 ago</source>
   <translation>Lagewechsel: %1, zuletzt vor %2</translation>
  </message>
  <message>
   <source>Type</source>
   <translation>Eintippen</translation>
  </message>
  <message>
   <source>Type a cuff reading taken just now, in %1.</source>
   <translation>Soeben gemessenen Wert in %1 eingeben.</translation>
  </message>
  <message>
   <source>Type a path</source>
   <translation>Pfad eingeben</translation>
  </message>
  <message>
   <source>Type the same PIN twice.</source>
   <translation>Zweimal dieselbe PIN eingeben.</translation>
  </message>
  <message>
   <source>Type the year, the month and the day, as in 1958-03-27.</source>
   <translation>Jahr, Monat und Tag eingeben, z. B. 1958-03-27.</translation>
  </message>
  <message>
   <source>Typed in</source>
   <translation>Eingegeben</translation>
  </message>
  <message>
   <source>Undated</source>
   <translation>Ohne Datum</translation>
  </message>
  <message>
   <source>Unfinished note</source>
   <translation>Unfertige Notiz</translation>
  </message>
  <message>
   <source>Unknown</source>
   <translation>Unbekannt</translation>
  </message>
  <message>
   <source>Unlock</source>
   <translation>Entsperren</translation>
  </message>
  <message>
   <source>Unlock with</source>
   <translation>Entsperren mit</translation>
  </message>
  <message>
   <source>Unnamed</source>
   <translation>Ohne Namen</translation>
  </message>
  <message>
   <source>Unnamed stay</source>
   <translation>Aufenthalt ohne Namen</translation>
  </message>
  <message>
   <source>Unnamed · %1</source>
   <translation>Ohne Namen · %1</translation>
  </message>
  <message>
   <source>Unreadable</source>
   <translation>Unlesbar</translation>
  </message>
  <message>
   <source>Until</source>
   <translation>Bis</translation>
  </message>
  <message>
   <source>Up</source>
   <translation>Nach oben</translation>
  </message>
  <message>
   <source>Upright</source>
   <translation>Aufrecht</translation>
  </message>
  <message>
   <source>Urgent alarms lost</source>
   <translation>Entfallene dringende Alarme</translation>
  </message>
  <message>
   <source>Urgent review</source>
   <translation>Dringend prüfen</translation>
  </message>
  <message>
   <source>Use this reading</source>
   <translation>Wert übernehmen</translation>
  </message>
  <message>
   <source>V</source>
   <comment>a ventricular beat</comment>
   <translation>V</translation>
  </message>
  <message>
   <source>Values at %1</source>
   <translation>Werte um %1</translation>
  </message>
  <message>
   <source>Varied</source>
   <translation>Variiert</translation>
  </message>
  <message>
   <source>Venting</source>
   <translation>Entlüftet</translation>
  </message>
  <message>
   <source>Ventricular beats above %1</source>
   <translation>Ventrikuläre Schläge über %1</translation>
  </message>
  <message>
   <source>Ventricular tachycardia above</source>
   <translation>Kammertachykardie über</translation>
  </message>
  <message>
   <source>Very high</source>
   <translation>Sehr hoch</translation>
  </message>
  <message>
   <source>Very high cannot be below High.</source>
   <translation>„Sehr hoch“ darf nicht unter „Hoch“ liegen.</translation>
  </message>
  <message>
   <source>Very low</source>
   <translation>Sehr tief</translation>
  </message>
  <message>
   <source>Very low cannot be above Low.</source>
   <translation>„Sehr tief“ darf nicht über „Tief“ liegen.</translation>
  </message>
  <message>
   <source>Vital signs</source>
   <translation>Vitalwerte</translation>
  </message>
  <message>
   <source>Vital signs and cuff readings, for a hospital's records.</source>
   <translation>Vitalwerte und Manschettenwerte, für die Klinikakte.</translation>
  </message>
  <message>
   <source>Vital signs each minute, cuff readings and alarms, as a monitor sends them.</source>
   <translation>Vitalwerte je Minute, Manschettenwerte und Alarme, wie ein Monitor sie sendet.</translation>
  </message>
  <message>
   <source>Vitals</source>
   <translation>Werte</translation>
  </message>
  <message>
   <source>Voice line</source>
   <translation>Sprechverbindung</translation>
  </message>
  <message>
   <source>WFDB (PhysioNet)</source>
   <translation>WFDB (PhysioNet)</translation>
  </message>
  <message>
   <source>Wait until the cuff is empty</source>
   <translation>Warten, bis die Manschette leer ist</translation>
  </message>
  <message>
   <source>Waiting for a reading</source>
   <translation>Warten auf einen Wert</translation>
  </message>
  <message>
   <source>Waiting for both pressures</source>
   <translation>Warten auf beide Drücke</translation>
  </message>
  <message>
   <source>Waiting for the sensor</source>
   <translation>Warten auf den Sensor</translation>
  </message>
  <message>
   <source>Walking</source>
   <translation>Geht</translation>
  </message>
  <message>
   <source>Walking raises high HR limits by</source>
   <translation>Gehen hebt HF-Obergrenzen um</translation>
  </message>
  <message>
   <source>Walking raises high pressure limits by</source>
   <translation>Gehen hebt Druck-Obergrenzen um</translation>
  </message>
  <message>
   <source>Ward</source>
   <translation>Station</translation>
  </message>
  <message>
   <source>Warning: %1</source>
   <translation>Warnung: %1</translation>
  </message>
  <message>
   <source>Was %1</source>
   <translation>War %1</translation>
  </message>
  <message>
   <source>Was the sensor moved?</source>
   <translation>Wurde der Sensor versetzt?</translation>
  </message>
  <message>
   <source>Waveform strip</source>
   <translation>Kurvenstreifen</translation>
  </message>
  <message>
   <source>Waveforms</source>
   <translation>Kurven</translation>
  </message>
  <message>
   <source>Weight must be %1 to %2 kg.</source>
   <translation>Das Gewicht muss %1 bis %2 kg betragen.</translation>
  </message>
  <message>
   <source>Weight, kg</source>
   <translation>Gewicht, kg</translation>
  </message>
  <message>
   <source>Well placed. Calibrated at %1.</source>
   <translation>Gut platziert. Kalibriert um %1.</translation>
  </message>
  <message>
   <source>Well placed. Now take a cuff reading on the other arm.</source>
   <translation>Gut platziert. Jetzt am anderen Arm mit der Manschette messen.</translation>
  </message>
  <message>
   <source>What if</source>
   <translation>Was wenn</translation>
  </message>
  <message>
   <source>What it measures will no longer be shown or raise alarms.</source>
   <translation>Seine Messwerte werden nicht mehr angezeigt und lösen keine Alarme mehr aus.</translation>
  </message>
  <message>
   <source>What the trends show</source>
   <translation>Was die Trends zeigen</translation>
  </message>
  <message>
   <source>What the waveforms show</source>
   <translation>Was die Kurven zeigen</translation>
  </message>
  <message>
   <source>When last heard</source>
   <translation>Beim letzten Kontakt</translation>
  </message>
  <message>
   <source>When last heard, acknowledged</source>
   <translation>Beim letzten Kontakt, quittiert</translation>
  </message>
  <message>
   <source>Who did what</source>
   <translation>Wer was getan hat</translation>
  </message>
  <message>
   <source>Whole floor</source>
   <translation>Ganze Etage</translation>
  </message>
  <message>
   <source>Whole stay</source>
   <translation>Ganzer Aufenthalt</translation>
  </message>
  <message>
   <source>Whose badge is it?</source>
   <translation>Wessen Ausweis ist es?</translation>
  </message>
  <message>
   <source>Would reach %1 priority instead of %2. %3</source>
   <translation>Erreichte Priorität %1 statt %2. %3</translation>
  </message>
  <message>
   <source>Wrist %1 cm above the shoulder</source>
   <translation>Handgelenk %1 cm über der Schulter</translation>
  </message>
  <message>
   <source>Wrist %1 cm below the shoulder</source>
   <translation>Handgelenk %1 cm unter der Schulter</translation>
  </message>
  <message>
   <source>Wristband saved for printing</source>
   <translation>Armband zum Drucken gespeichert</translation>
  </message>
  <message>
   <source>Wrong PIN. Try again</source>
   <translation>Falsche PIN. Erneut versuchen</translation>
  </message>
  <message>
   <source>Your PIN</source>
   <translation>Ihre PIN</translation>
  </message>
  <message>
   <source>Your name</source>
   <translation>Ihr Name</translation>
  </message>
  <message>
   <source>Zero at %1</source>
   <translation>Null bei %1</translation>
  </message>
  <message>
   <source>Zoom in to see the beats</source>
   <translation>Vergrößern, um die Schläge zu sehen</translation>
  </message>
  <message>
   <source>acknowledged</source>
   <translation>quittiert</translation>
  </message>
  <message>
   <source>against cuff pressure</source>
   <translation>gegen Manschettendruck</translation>
  </message>
  <message>
   <source>against effective pressure</source>
   <translation>gegen wirksamen Druck</translation>
  </message>
  <message>
   <source>and %1 more</source>
   <translation>und %1 weitere</translation>
  </message>
  <message>
   <source>assumed</source>
   <translation>vermutet</translation>
  </message>
  <message>
   <source>assumed to be at the bed</source>
   <translation>vermutlich am Bett</translation>
  </message>
  <message>
   <source>at %1</source>
   <translation>um %1</translation>
  </message>
  <message>
   <source>at the bed</source>
   <translation>am Bett</translation>
  </message>
  <message>
   <source>band: ±2 SD    ◆ cuff</source>
   <translation>Band: ±2 SD    ◆ NIBP</translation>
  </message>
  <message>
   <source>born %1</source>
   <translation>geb. %1</translation>
  </message>
  <message>
   <source>calibrates in %1</source>
   <translation>kalibriert in %1</translation>
  </message>
  <message>
   <source>clinician %1</source>
   <translation>Arzt %1</translation>
  </message>
  <message>
   <source>confidence %1 %</source>
   <translation>Konfidenz %1 %</translation>
  </message>
  <message>
   <source>cuff %1</source>
   <translation>NIBP %1</translation>
  </message>
  <message>
   <source>d MMM HH:mm:ss</source>
   <translation>d. MMM HH:mm:ss</translation>
  </message>
  <message>
   <source>d MMM yyyy</source>
   <translation>dd.MM.yyyy</translation>
  </message>
  <message>
   <source>d MMM yyyy HH:mm</source>
   <translation>dd.MM.yyyy HH:mm</translation>
  </message>
  <message>
   <source>ddd d MMM</source>
   <translation>ddd d. MMM</translation>
  </message>
  <message>
   <source>ddd d MMM yyyy</source>
   <translation>ddd dd.MM.yyyy</translation>
  </message>
  <message>
   <source>dddd d MMMM</source>
   <translation>dddd, d. MMMM</translation>
  </message>
  <message>
   <source>error against mean</source>
   <translation>Fehler gegen Mittel</translation>
  </message>
  <message>
   <source>h</source>
   <translation>h</translation>
  </message>
  <message>
   <source>high</source>
   <translation>hoch</translation>
  </message>
  <message>
   <source>in or near %1</source>
   <translation>in oder nahe %1</translation>
  </message>
  <message>
   <source>just now</source>
   <translation>soeben</translation>
  </message>
  <message>
   <source>kPa</source>
   <translation>kPa</translation>
  </message>
  <message>
   <source>lasted %1</source>
   <translation>Dauer %1</translation>
  </message>
  <message>
   <source>low</source>
   <translation>niedrig</translation>
  </message>
  <message>
   <source>mV</source>
   <translation>mV</translation>
  </message>
  <message>
   <source>mV against %1</source>
   <translation>mV gegen %1</translation>
  </message>
  <message>
   <source>medium</source>
   <translation>mittel</translation>
  </message>
  <message>
   <source>mmHg</source>
   <translation>mmHg</translation>
  </message>
  <message>
   <source>no badge</source>
   <translation>ohne Ausweis</translation>
  </message>
  <message>
   <source>no badge needed</source>
   <translation>ohne Ausweis</translation>
  </message>
  <message>
   <source>no slope</source>
   <translation>keine Steigung</translation>
  </message>
  <message>
   <source>no turn in %1</source>
   <translation>%1 ohne Lagewechsel</translation>
  </message>
  <message>
   <source>not ended</source>
   <translation>nicht beendet</translation>
  </message>
  <message>
   <source>off</source>
   <translation>aus</translation>
  </message>
  <message>
   <source>on</source>
   <translation>ein</translation>
  </message>
  <message>
   <source>s</source>
   <translation>s</translation>
  </message>
  <message>
   <source>starts in %1</source>
   <translation>startet in %1</translation>
  </message>
  <message>
   <source>still open</source>
   <translation>noch offen</translation>
  </message>
  <message>
   <source>the folder cannot be made</source>
   <translation>der Ordner lässt sich nicht anlegen</translation>
  </message>
  <message>
   <source>the patient in this bed, who is not admitted</source>
   <translation>Patient in diesem Bett (nicht aufgenommen)</translation>
  </message>
  <message>
   <source>to</source>
   <translation>bis</translation>
  </message>
  <message>
   <source>touch to lock</source>
   <translation>Tippen sperrt</translation>
  </message>
  <message>
   <source>varied</source>
   <translation>variiert</translation>
  </message>
  <message>
   <source>waiting…</source>
   <translation>warten…</translation>
  </message>
  <message>
   <source>walking</source>
   <translation>geht</translation>
  </message>
  <message>
   <source>yyyy-MM-dd</source>
   <translation>dd.MM.yyyy</translation>
  </message>
  <message>
   <source>yyyy-MM-dd HH:mm</source>
   <translation>dd.MM.yyyy HH:mm</translation>
  </message>
  <message>
   <source>°C</source>
   <translation>°C</translation>
  </message>
  <message>
   <source>°F</source>
   <translation>°F</translation>
  </message>
  <message>
   <source>±2 SD   ◆ cuff</source>
   <translation>±2 SD   ◆ NIBP</translation>
  </message>
  <message>
   <source>×%L1</source>
   <translation>×%L1</translation>
  </message>
  <message>
   <source>×%L1 auto</source>
   <translation>×%L1 auto</translation>
  </message>
  <message>
   <source>Δ %1 %2</source>
   <translation>Δ %1 %2</translation>
  </message>
  <message>
   <source>‹ %1 %2</source>
   <translation>‹ %1 %2</translation>
  </message>
  <message>
   <source>‹ Alarm</source>
   <translation>‹ Alarm</translation>
  </message>
  <message>
   <source>□ 0.2 s × 0.5 mV</source>
   <translation>□ 0,2 s × 0,5 mV</translation>
  </message>
  <message>
   <source>◆ cuff</source>
   <translation>◆ NIBP</translation>
  </message>
 </context>
</TS>
